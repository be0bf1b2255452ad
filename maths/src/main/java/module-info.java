import org.jspecify.annotations.NullMarked;

/** Loops over arrays and special functions, for defourier's own modules alone. */
@NullMarked
module org.defourier.maths {
  requires transitive org.defourier.api;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.slf4j;
  requires static jdk.management;

  exports org.defourier.maths to
      org.defourier,
      org.defourier.formula;
}
