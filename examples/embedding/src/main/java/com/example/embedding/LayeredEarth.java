package com.example.embedding;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Integrals;
import org.defourier.Sweep;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;

/**
 * A transient sounding: how fast the vertical field decays on layered ground, after a current is
 * switched off (Ward and Hohmann, 1988). Each sample of the sine transform to time is itself a
 * Hankel transform over the wavenumber, and one integrator serves both.
 *
 * @param layers from the top down; the last has no bottom
 */
record LayeredEarth(List<Layer> layers) {
  /** A layer, with its conductivity in S/m and its thickness in m. */
  record Layer(double conductivity, double thickness) {}

  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(1e-9).build();

  private static final double PERMEABILITY = 4e-7 * Math.PI;

  /**
   * Returns dh/dt = (2/π) ∫ Im H(ω) sin(ωt) dω at the centre of a loop, in A/m/s for each ampere.
   * Im H is (a/2) ∫ Im r(λ) λ J₁(λa) dλ, where the radius a is the frequency.
   */
  double[] decayInLoop(double radius, double[] seconds) {
    Integral quadrature =
        Integral.ofResults(
            omega -> INTEGRATOR.integrate(BesselKernel.j(1), reflected(omega, 1), radius));
    return times(radius / Math.PI, INTEGRATOR.integrate(Kernel.SIN, quadrature, seconds));
  }

  /**
   * Returns dh/dt at each offset from a small loop, for each A m² of its moment. Im H is (1/4π) ∫
   * Im r(λ) λ² J₀(λρ) dλ, and one sweep gives it at every offset ρ.
   */
  List<double[]> decayAtOffsets(double[] offsets, double[] seconds) {
    Integrals quadratures =
        Integrals.ofSweeps(
            offsets.length,
            omega -> INTEGRATOR.integrate(BesselKernel.j(0), reflected(omega, 2), offsets));
    return INTEGRATOR.integrate(Kernel.SIN, quadratures, seconds).stream()
        .map(sweep -> times(1 / (2 * Math.PI * Math.PI), sweep))
        .toList();
  }

  private Integral reflected(double omega, int power) {
    return Integral.of(lambda -> reflection(lambda, omega).imag() * Math.pow(lambda, power));
  }

  private static double[] times(double factor, Sweep sweep) {
    return Arrays.stream(sweep.values()).map(value -> factor * value).toArray();
  }

  /** Returns the ground's reflection coefficient r, built up from the deepest boundary. */
  private Complex reflection(double lambda, double omega) {
    Complex r = Complex.ZERO;
    for (int n = layers.size() - 1; n >= 0; n--) {
      double below = omega * PERMEABILITY * layers.get(n).conductivity();
      double above = n == 0 ? 0 : omega * PERMEABILITY * layers.get(n - 1).conductivity();
      Complex u = Complex.ofCartesian(lambda * lambda, below).sqrt();
      Complex sum = Complex.ofCartesian(lambda * lambda, above).sqrt().add(u);
      // The difference of the two roots would cancel at large λ.
      Complex boundary = Complex.ofCartesian(0, above - below).divide(sum).divide(sum);
      Complex echo =
          n == layers.size() - 1 ? r : r.multiply(u.multiply(-2 * layers.get(n).thickness()).exp());
      r = boundary.add(echo).divide(boundary.multiply(echo).add(1));
    }
    return r;
  }
}
