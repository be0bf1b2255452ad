import org.jspecify.annotations.NullMarked;

/** The formula language: text in, an integrand out. */
@NullMarked
module org.defourier.formula {
  requires transitive org.defourier.api;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.defourier.maths;

  exports org.defourier.app.formula;
}
