package com.example.embedding;

import org.defourier.FourierIntegrator;
import org.defourier.Sweep;

/**
 * Kohlrausch relaxation exp(−(t/τ)^β), as in glasses and polymers.
 *
 * @param tau the relaxation time τ
 * @param beta the stretching exponent β
 */
record StretchedExponential(double tau, double beta) {
  private static final FourierIntegrator INTEGRATOR = FourierIntegrator.builder().build();

  /** Returns the cosine transform at each angular frequency. */
  Sweep spectrum(double[] omegas) {
    return INTEGRATOR.cosine(t -> Math.exp(-Math.pow(t / tau, beta)), omegas);
  }
}
