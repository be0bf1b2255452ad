import org.jspecify.annotations.NullMarked;

/** The plugin interfaces, the value types and the trapezoidal rule. */
@NullMarked
module org.defourier.api {
  requires transitive org.apache.commons.numbers.complex;
  requires transitive org.jspecify;
  requires com.google.common;
  requires org.slf4j;

  exports org.defourier.api;
  exports org.defourier.api.internal to
      org.defourier,
      org.defourier.app,
      org.defourier.errortheory,
      org.defourier.formula,
      org.defourier.maths,
      org.defourier.precise;

  uses org.defourier.api.DeTransform;
  uses org.defourier.api.ErrorModel;
  uses org.defourier.api.StepSelector;
  uses org.defourier.api.internal.PreciseSolver;
  uses org.slf4j.spi.SLF4JServiceProvider;
}
