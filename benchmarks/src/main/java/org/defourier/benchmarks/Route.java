package org.defourier.benchmarks;

/** The ways of asking for integrals that are timed. Each has a JVM of its own. */
enum Route {
  LAMBDA("single integrals, lambda, no JVM flag"),
  FORMULA("single integrals, formula, Vector API"),
  SWEEP("sweep of 10,000, lambda");

  final String title;

  Route(String title) {
    this.title = title;
  }

  /** Returns the peer's frequencies, in the peer's order. */
  double[] frequencies() {
    int count = this == SWEEP ? 10_000 : 64;
    int stride = this == SWEEP ? 1 : 37;
    double[] omegas = new double[count];
    for (int k = 0; k < count; k++) {
      omegas[k] = 0.1 * Math.pow(100, (k * stride % count) / (count - 1.0));
    }
    return omegas;
  }
}
