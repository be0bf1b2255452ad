package org.defourier.api;

import org.apache.commons.numbers.complex.Complex;

/**
 * An increasing map φ of the real line onto (0, ∞). It tends to 0 as ξ → −∞ and to ξ as ξ → ∞, both
 * double exponentially. Far out, the real methods return their limits and never NaN.
 */
public interface DeMap {
  /** Returns φ(ξ). */
  double value(double xi);

  /** Returns the analytic continuation of φ, which error models use to follow the poles of f. */
  Complex value(Complex xi);

  /** Returns φ′(ξ). */
  double derivative(double xi);

  /** Returns φ(ξ) − ξ, without the cancellation of the plain difference at large ξ. */
  double excess(double xi);
}
