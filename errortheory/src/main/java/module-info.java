import org.jspecify.annotations.NullMarked;

/** Error models, a priori rules and pole finding. */
@NullMarked
module org.defourier.errortheory {
  requires transitive org.defourier.api;
  requires com.google.common;
  requires org.slf4j;

  exports org.defourier.errortheory;

  provides org.defourier.api.ErrorModel with
      org.defourier.errortheory.PublishedModel,
      org.defourier.errortheory.ResidueModel;
  provides org.defourier.api.StepSelector with
      org.defourier.errortheory.Apriori;
}
