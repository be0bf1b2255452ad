package org.defourier.bessel;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;
import org.defourier.api.BesselKernel;
import org.defourier.maths.Bessel;

/** J_ν or j_l as a function of the phase t = ωx > 0. */
public record BesselFunction(double order, boolean spherical) {
  /** Up to t = 2, the next term of the power series is below 1e-17. */
  private static final int SERIES_TERMS = 12;

  /** Creates the function of a kernel. */
  public BesselFunction(BesselKernel kernel) {
    this(kernel.order(), kernel.isSpherical());
  }

  /** Returns the function of the next order, where K′ = order × K/t − next. */
  public BesselFunction next() {
    return new BesselFunction(order + 1, spherical);
  }

  /** Returns ν, which is l + 1/2 for j_l. */
  public double nu() {
    return spherical ? order + 0.5 : order;
  }

  /** Returns p, where the envelope falls as t^−p far out. */
  public double decay() {
    return spherical ? 1 : 0.5;
  }

  /** Returns K(t). */
  public double value(double t) {
    return spherical ? Bessel.sphericalJ(order, t) : Bessel.j(nu(), t);
  }

  /** Returns the first term of the power series of K(t), which goes as t^order. */
  public double leadingTerm(double t) {
    double term = Math.pow(t / 2, order) / Gamma.value(nu() + 1);
    return spherical ? Math.sqrt(Math.PI) / 2 * term : term;
  }

  /** Returns the ratio of term m of that series to the one before (DLMF 10.2.2). */
  public double seriesRatio(int m, double t) {
    return -t * t / (4 * m * (nu() + m));
  }

  /** Returns K(t) over its leading term, for a t of at most 2. */
  public double series(double t) {
    double sum = 1;
    for (int m = SERIES_TERMS; m > 0; m--) {
      sum = 1 + seriesRatio(m, t) * sum;
    }
    return sum;
  }

  /** Returns the first term of Hankel's expansion of the {@link #amplitude} (DLMF 10.17.5). */
  public Complex leadingAmplitude(double t) {
    double modulus = spherical ? 1 / t : Math.sqrt(2 / Math.PI / t);
    return Complex.ofPolar(modulus, -Math.PI * ((nu() / 2 + 0.25) % 2));
  }

  /** Returns the ratio of term m of that expansion to the one before, without its factor i. */
  public double hankelRatio(int m, double t) {
    return (2 * nu() - (2 * m - 1)) * (2 * nu() + (2 * m - 1)) / (8 * m * t);
  }

  /**
   * Returns A(t), where K(t) = Re A(t) e^{it}. It is smooth, and no larger than need be, past ν.
   */
  public Complex amplitude(double t) {
    Complex amplitude = Bessel.amplitude(nu(), t);
    return spherical ? amplitude.multiply(Math.sqrt(Math.PI / 2 / t)) : amplitude;
  }
}
