package org.defourier.causal;

import org.defourier.FourierIntegrator;
import org.defourier.Precision;

/** Holds the integrator for checks, which must not depend on what the caller asks of a result. */
final class Strict {
  static final double TOLERANCE = 1e-13;

  static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(TOLERANCE).precision(Precision.DOUBLE).build();

  private Strict() {}
}
