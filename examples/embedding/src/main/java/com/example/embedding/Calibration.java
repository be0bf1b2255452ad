package com.example.embedding;

import java.util.Arrays;

/** Finds the Heston model behind a surface of call prices. */
final class Calibration {
  private Calibration() {}

  /** Returns the best fit to quotes that are in the order of {@link Pricer#calls}. */
  static Heston fit(Pricer pricer, double[] maturities, double[] quotes, Heston start) {
    return modelAt(
        LeastSquares.fit(x -> callsAndSlopes(pricer, maturities, x), quotes, coordinatesOf(start)));
  }

  /** Returns the calls, and their derivatives by each coordinate. */
  private static double[][] callsAndSlopes(Pricer pricer, double[] maturities, double[] x) {
    Heston model = modelAt(x);
    double[][] all = pricer.callsAndSlopes(model, maturities);
    double[] rates = {
      model.v0(), model.theta(), model.kappa(), model.sigma(), 1 - model.rho() * model.rho()
    };
    for (int k = 0; k < rates.length; k++) {
      double rate = rates[k];
      all[k + 1] = Arrays.stream(all[k + 1]).map(slope -> slope * rate).toArray();
    }
    return all;
  }

  /** Any coordinates give positive parameters, and a correlation between −1 and 1. */
  private static Heston modelAt(double[] x) {
    return new Heston(
        Math.exp(x[0]), Math.exp(x[1]), Math.exp(x[2]), Math.exp(x[3]), Math.tanh(x[4]));
  }

  private static double[] coordinatesOf(Heston model) {
    return new double[] {
      Math.log(model.v0()),
      Math.log(model.theta()),
      Math.log(model.kappa()),
      Math.log(model.sigma()),
      Math.log((1 + model.rho()) / (1 - model.rho())) / 2
    };
  }
}
