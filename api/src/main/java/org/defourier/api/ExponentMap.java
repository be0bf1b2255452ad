package org.defourier.api;

import org.apache.commons.numbers.complex.Complex;

/**
 * The map φ(ξ) = ξ / (1 − exp(−u(ξ))), for an increasing exponent u with u(0) = 0 that grows
 * exponentially in both directions (Ooura and Mori, 1991 and 1999).
 *
 * <p>A subclass gives u and two derivatives. This class avoids the 0/0 at ξ = 0, the cancellation
 * next to it, and the overflow in the tails.
 */
public abstract class ExponentMap implements DeMap {
  /** Below this |u| the plain formula for φ′ loses more than a bit or two. */
  private static final double CANCELLING_EXPONENT = 1;

  /** Below this |ξ|, φ(ξ) and φ′(ξ) equal their values at 0, and ξ² may underflow. */
  private static final double NEGLIGIBLE_XI = 1e-100;

  /** The positive nodes and the weights of the 8-point Gauss-Legendre rule. */
  private static final double[] GAUSS_NODES = {
    0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
  };

  private static final double[] GAUSS_WEIGHTS = {
    0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626
  };

  /** Returns u(ξ), with a small relative error next to ξ = 0 too. */
  protected abstract double exponent(double xi);

  /** Returns u at a complex point. */
  protected abstract Complex exponent(Complex xi);

  /** Returns u′(ξ). */
  protected abstract double slope(double xi);

  /** Returns u″(ξ). */
  protected abstract double curvature(double xi);

  @Override
  public final double value(double xi) {
    // φ(ξ) − ξ is positive, so on the right this sum does not cancel.
    if (xi >= -NEGLIGIBLE_XI) {
      return xi + excess(xi);
    }
    double u = exponent(xi);
    return xi * Math.exp(u) / Math.expm1(u);
  }

  @Override
  public final Complex value(Complex xi) {
    if (xi.abs() < NEGLIGIBLE_XI) {
      return Complex.ofCartesian(value(0), 0);
    }
    Complex u = exponent(xi);
    return u.real() >= 0
        ? xi.divide(expm1(u.negate()).negate())
        : xi.multiply(u.exp()).divide(expm1(u));
  }

  @Override
  public final double excess(double xi) {
    return Math.abs(xi) <= NEGLIGIBLE_XI ? 1 / slope(0) : xi / Math.expm1(exponent(xi));
  }

  /** φ′ = (exp(u) − 1 − ξu′) exp(u) / (exp(u) − 1)², arranged for each range of u. */
  @Override
  public final double derivative(double xi) {
    if (Math.abs(xi) <= NEGLIGIBLE_XI) {
      return 0.5 - curvature(0) / (2 * slope(0) * slope(0));
    }
    double u = exponent(xi);
    if (Math.abs(u) < CANCELLING_EXPONENT) {
      double grown = Math.expm1(u);
      return (expm1MinusIdentity(u) + tangentGap(xi)) * Math.exp(u) / (grown * grown);
    }
    double small = Math.exp(-Math.abs(u));
    if (small == 0) {
      return u > 0 ? 1 : 0;
    }
    double gap = -Math.expm1(-Math.abs(u));
    double pull = xi * slope(xi);
    return (u > 0 ? gap - pull * small : (-gap - pull) * small) / (gap * gap);
  }

  /** u(ξ) − ξu′(ξ) = −ξ² ∫ t u″(tξ) dt over [0, 1], which does not cancel. */
  private double tangentGap(double xi) {
    double sum = 0;
    for (int i = 0; i < GAUSS_NODES.length; i++) {
      double low = (1 - GAUSS_NODES[i]) / 2;
      double high = (1 + GAUSS_NODES[i]) / 2;
      sum += GAUSS_WEIGHTS[i] * (low * curvature(low * xi) + high * curvature(high * xi));
    }
    return -xi * xi * sum / 2;
  }

  /** exp(u) − 1 − u for |u| below 1, by its Taylor series. */
  private static double expm1MinusIdentity(double u) {
    double series = 1;
    for (int k = 20; k > 2; k--) {
      series = 1 + series * u / k;
    }
    return series * u * u / 2;
  }

  private static Complex expm1(Complex z) {
    double halfSine = Math.sin(z.imag() / 2);
    return Complex.ofCartesian(
        Math.expm1(z.real()) * Math.cos(z.imag()) - 2 * halfSine * halfSine,
        Math.exp(z.real()) * Math.sin(z.imag()));
  }
}
