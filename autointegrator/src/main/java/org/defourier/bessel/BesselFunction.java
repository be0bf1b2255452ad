package org.defourier.bessel;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.BesselKernel;
import org.defourier.maths.Bessel;

/** J_ν or j_l as a function of the phase t = ωx > 0. */
public record BesselFunction(BesselKernel kernel) {
  /** Returns ν, which is l + 1/2 for j_l. */
  public double nu() {
    return kernel.isSpherical() ? kernel.order() + 0.5 : kernel.order();
  }

  /** Returns p, where the envelope falls as t^−p far out. */
  public double decay() {
    return kernel.isSpherical() ? 1 : 0.5;
  }

  /** Returns K(t). */
  public double value(double t) {
    return kernel.isSpherical() ? Bessel.sphericalJ(kernel.order(), t) : Bessel.j(nu(), t);
  }

  /**
   * Returns A(t), where K(t) = Re A(t) e^{it}. It is smooth, and no larger than need be, past ν.
   */
  public Complex amplitude(double t) {
    Complex amplitude = Bessel.amplitude(nu(), t);
    return kernel.isSpherical() ? amplitude.multiply(Math.sqrt(Math.PI / 2 / t)) : amplitude;
  }
}
