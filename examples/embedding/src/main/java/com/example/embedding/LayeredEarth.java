package com.example.embedding;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;

/**
 * A transient sounding: how fast the field decays at the centre of a loop that lies on layered
 * ground, after its current is switched off (Ward and Hohmann, 1988). Each sample of the sine
 * transform to time is itself a Hankel transform over the wavenumber.
 *
 * @param layers from the top down; the last has no bottom
 * @param radius the radius of the loop, in m
 */
record LayeredEarth(List<Layer> layers, double radius) {
  /** A layer, with its conductivity in S/m and its thickness in m. */
  record Layer(double conductivity, double thickness) {}

  private static final FourierIntegrator OUTER =
      FourierIntegrator.builder().relativeTolerance(1e-7).build();

  /** Its errors are noise in the outer integral's f, so it is asked for more digits. */
  private static final FourierIntegrator INNER =
      FourierIntegrator.builder().relativeTolerance(1e-12).build();

  private static final double PERMEABILITY = 4e-7 * Math.PI;

  /** Returns dh/dt = (2/π) ∫ Im H(ω) sin(ωt) dω, in A/m/s for each ampere. */
  double[] decay(double[] seconds) {
    Sweep sweep = OUTER.sine(this::quadrature, seconds);
    double[] rates = new double[seconds.length];
    Arrays.setAll(rates, i -> 2 / Math.PI * sweep.value(i));
    return rates;
  }

  /** Returns Im H(ω) = (a/2) ∫ Im r(λ) λ J₁(λa) dλ. The radius a is this transform's frequency. */
  private double quadrature(double omega) {
    Integral integral = Integral.of(lambda -> reflection(lambda, omega).imag() * lambda);
    return radius / 2 * INNER.integrate(BesselKernel.j(1), integral, radius).value();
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
