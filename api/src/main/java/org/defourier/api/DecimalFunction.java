package org.defourier.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** A real function that can be had in any precision. See {@link Integral#ofDecimal}. */
@FunctionalInterface
public interface DecimalFunction {
  /**
   * Returns f(x), with about as many correct digits as the context has. Take x as exact, and
   * compute constants such as π in the context.
   */
  BigDecimal apply(BigDecimal x, MathContext context);
}
