package com.example.embedding;

import java.util.Arrays;
import org.defourier.FourierIntegrator;
import org.defourier.PreparedTransform;
import org.defourier.api.Kernel;

/**
 * European options at fixed strikes, by the damped transform of Carr and Madan. The frequencies are
 * the logarithms of forward over strike, so one prepared transform serves every model and maturity.
 * Prices are not discounted.
 */
final class Pricer {
  /** Prices are in units of the forward, so this is far below a cent. */
  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().absoluteTolerance(1e-11).build();

  /** The payoff's transform has poles at dampings 0 and −1: calls lie above, and puts below. */
  private static final double CALL_DAMPING = 0.5;

  private static final double PUT_DAMPING = -1.5;

  private final double forward;
  private final double[] omegas;
  private final PreparedTransform transform;

  Pricer(double forward, double... strikes) {
    this.forward = forward;
    omegas = Arrays.stream(strikes).map(strike -> Math.log(forward / strike)).toArray();
    transform = INTEGRATOR.prepare(Kernel.EXP, omegas);
  }

  /** Returns a call for each strike, one maturity after another. */
  double[] calls(Heston model, double... maturities) {
    return Arrays.stream(maturities)
        .flatMap(years -> Arrays.stream(prices(model, CALL_DAMPING, years)))
        .toArray();
  }

  double[] puts(Heston model, double years) {
    return prices(model, PUT_DAMPING, years);
  }

  private double[] prices(Heston model, double damping, double years) {
    double[] values = transform.apply(model.dampedPayoff(damping, years)).values();
    double[] prices = new double[omegas.length];
    Arrays.setAll(prices, i -> forward * Math.exp(damping * omegas[i]) * values[i] / Math.PI);
    return prices;
  }
}
