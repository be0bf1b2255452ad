import org.jspecify.annotations.NullMarked;

/**
 * {@link org.defourier.FourierIntegrator}, its step selectors, and the panels that take over from
 * them.
 */
@NullMarked
module org.defourier {
  requires transitive org.defourier.api;
  requires com.google.common;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.defourier.maths;
  requires org.slf4j;

  exports org.defourier;

  provides org.defourier.api.StepSelector with
      org.defourier.select.AdaptiveSelector,
      org.defourier.select.DenichNovatiSelector,
      org.defourier.select.FixedSelector;
}
