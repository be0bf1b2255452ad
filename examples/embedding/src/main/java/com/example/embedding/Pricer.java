package com.example.embedding;

import java.util.Arrays;
import java.util.List;
import org.defourier.FourierIntegrator;
import org.defourier.PreparedTransform;
import org.defourier.Sweep;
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

  /** Returns the {@link #calls}, and then their derivatives by each of the model's parameters. */
  double[][] callsAndSlopes(Heston model, double... maturities) {
    double[][] all = new double[1 + Heston.SIZE][maturities.length * omegas.length];
    for (int m = 0; m < maturities.length; m++) {
      List<Sweep> sweeps =
          transform.apply(model.dampedPayoffAndSlopes(CALL_DAMPING, maturities[m]));
      for (int k = 0; k < all.length; k++) {
        double[] prices = undamped(sweeps.get(k), CALL_DAMPING);
        System.arraycopy(prices, 0, all[k], m * omegas.length, omegas.length);
      }
    }
    return all;
  }

  double[] puts(Heston model, double years) {
    return prices(model, PUT_DAMPING, years);
  }

  private double[] prices(Heston model, double damping, double years) {
    return undamped(transform.apply(model.dampedPayoff(damping, years)), damping);
  }

  private double[] undamped(Sweep sweep, double damping) {
    double[] values = sweep.values();
    double[] prices = new double[omegas.length];
    Arrays.setAll(prices, i -> forward * Math.exp(damping * omegas[i]) * values[i] / Math.PI);
    return prices;
  }
}
