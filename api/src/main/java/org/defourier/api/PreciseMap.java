package org.defourier.api;

/**
 * A {@link DeMap} written so that it can be computed in any precision.
 *
 * <pre>{@code
 * // ξ / (1 − exp(−6 sinh ξ))
 * PreciseMap map = xi -> {
 *   Value grown = xi.exp();
 *   Value u = grown.minus(xi.constant(1).dividedBy(grown)).times(3);
 *   return xi.dividedBy(xi.constant(1).minus(u.times(-1).exp()));
 * };
 * }</pre>
 *
 * <p>Write the plain formula. The caller differentiates it, never asks for it at ξ = 0, and allows
 * for the digits that it loses next to 0. Nothing overflows.
 */
@FunctionalInterface
public interface PreciseMap {
  /** A number in the caller's precision. It combines only with those that the caller made. */
  interface Value {
    /** Returns a double, exactly, as a number of this kind. */
    Value constant(double value);

    /** Returns the sum. */
    Value plus(Value other);

    /** Returns the product. */
    Value times(Value other);

    /** Returns the quotient. */
    Value dividedBy(Value other);

    /** Returns the exponential. */
    Value exp();

    /** Returns the natural logarithm of a positive number. */
    Value log();

    /** Returns the product with a double. */
    default Value times(double factor) {
      return times(constant(factor));
    }

    /** Returns the difference. */
    default Value minus(Value other) {
      return plus(other.times(-1));
    }
  }

  /** Returns φ(ξ). */
  Value value(Value xi);
}
