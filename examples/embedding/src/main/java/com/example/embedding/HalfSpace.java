package com.example.embedding;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erf;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;

/**
 * The magnetic field at the centre of a circular loop that lies on a conducting half-space, after
 * its current is switched off (Ward and Hohmann, 1988). Fields are in A/m for each ampere.
 *
 * @param conductivity the conductivity of the ground, in S/m
 * @param radius the radius of the loop, in m
 */
record HalfSpace(double conductivity, double radius) {
  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(1e-9).build();

  private static final double PERMEABILITY = 4e-7 * Math.PI;

  /** Enough terms of the response's series for |z| below 1. */
  private static final int TERMS = 24;

  /** Returns h(t) = −(2/π) ∫ Im H(ω) cos(ωt) / ω dω. Time is the frequency of this transform. */
  double[] field(double[] seconds) {
    Sweep sweep = INTEGRATOR.cosine(omega -> response(omega).imag() / omega, seconds);
    double[] fields = new double[seconds.length];
    Arrays.setAll(fields, i -> -2 / Math.PI * sweep.value(i));
    return fields;
  }

  /** Returns h(t) from its closed form. */
  double exactField(double seconds) {
    double x = radius * Math.sqrt(PERMEABILITY * conductivity / (4 * seconds));
    double gaussian = 3 * Math.exp(-x * x) / (Math.sqrt(Math.PI) * x);
    return (gaussian + (1 - 1.5 / (x * x)) * Erf.value(x)) / (2 * radius);
  }

  /** Returns dh/dt from its closed form. */
  double exactDecay(double seconds) {
    double x = radius * Math.sqrt(PERMEABILITY * conductivity / (4 * seconds));
    double gaussian = 2 / Math.sqrt(Math.PI) * x * (3 + 2 * x * x) * Math.exp(-x * x);
    return (gaussian - 3 * Erf.value(x)) / (PERMEABILITY * conductivity * Math.pow(radius, 3));
  }

  /** H(ω) = (3 − (3 + 3z + z²) exp(−z)) / (a z²), with z = a √(iωμσ). */
  private Complex response(double omega) {
    Complex z = Complex.ofCartesian(0, omega * PERMEABILITY * conductivity).sqrt().multiply(radius);
    if (z.abs() >= 1) {
      Complex damped = z.add(3).multiply(z).add(3).multiply(z.negate().exp());
      return damped.subtractFrom(3).divide(z.multiply(z)).divide(radius);
    }
    // The closed form cancels at low frequencies, which decide the late times.
    Complex sum = Complex.ZERO;
    Complex term = Complex.ofCartesian(0.5, 0);
    for (int n = 2; n < TERMS; n++) {
      sum = sum.subtract(term.multiply((n - 1.0) * (n - 3)));
      term = term.multiply(z).divide(-(n + 1.0));
    }
    return sum.divide(radius);
  }
}
