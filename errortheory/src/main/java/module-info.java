import org.jspecify.annotations.NullMarked;

/** Error models, a priori rules and pole finding. */
@NullMarked
module org.defourier.errortheory {
  requires transitive org.defourier.api;
}
