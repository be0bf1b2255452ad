package org.defourier.app.formula.tree;

import org.apache.commons.numbers.complex.Complex;

/**
 * Bounds the error of the Bessel and Airy functions and the exponential integrals, in doubles.
 *
 * <p>The error is a number of ulps of the envelope, which near a zero is far more than the value.
 * The numbers are twice the most that was seen against mpmath, at the points of cases/plane.py.
 */
public final class SpecialAccuracy {
  private static final double EPSILON = 0x1p-53;

  /** The relative step of a difference quotient. */
  private static final double STEP = 0x1p-20;

  private SpecialAccuracy() {}

  /** Returns whether {@link #of} knows an operation. */
  public static boolean covers(Op op) {
    return op.compareTo(Op.DAWSON) >= 0 && op.compareTo(Op.SPHERICALJ) <= 0;
  }

  /**
   * Returns a bound on the modulus of the error in a value. A function of one ignores the order.
   */
  public static double of(Op op, double order, Complex z, Complex value) {
    double size = z.abs();
    if (size == 0 || !z.isFinite()) {
      return 2 * EPSILON * value.abs();
    }
    // Along the ray from 0, which crosses no cut.
    double step = Math.max(STEP / Math.max(1, size), 4 * EPSILON);
    Complex near = z.multiply(1 - step);
    Complex other = ComplexMath.apply(op, op.isBessel() ? ComplexMath.real(order) : near, near);
    double change = other.isFinite() ? other.subtract(value).abs() / step : 0;
    double envelope = value.abs() + change / Math.max(1, Math.max(size, order(op, order)));
    return EPSILON * (ulps(op, order(op, order), size) * envelope + movedBy(op) * change);
  }

  private static double order(Op op, double order) {
    return op.isBessel() ? Math.abs(order) : 0;
  }

  /** Debye's exponent, ν arsinh(ν/z), is rounded, and a recurrence takes ν steps. */
  private static double ulps(Op op, double nu, double size) {
    return op.isBessel() ? 32 + 3 * nu * Math.log(3 + nu / Math.max(size, 1e-300)) : 24;
  }

  /** Returns the ulps by which z is in effect moved, as a power of it is rounded on the way. */
  private static double movedBy(Op op) {
    return op == Op.AIRYAI || op == Op.AIRYBI || op == Op.DAWSON ? 4 : 0;
  }
}
