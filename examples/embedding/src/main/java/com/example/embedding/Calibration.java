package com.example.embedding;

/** Finds the Heston model behind a surface of call prices. */
final class Calibration {
  private Calibration() {}

  /** Returns the best fit to quotes that are in the order of {@link Pricer#calls}. */
  static Heston fit(Pricer pricer, double[] maturities, double[] quotes, Heston start) {
    return modelAt(
        LeastSquares.fit(x -> pricer.calls(modelAt(x), maturities), quotes, coordinatesOf(start)));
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
