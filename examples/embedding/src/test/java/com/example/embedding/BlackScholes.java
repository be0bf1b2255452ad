package com.example.embedding;

import org.apache.commons.numbers.gamma.Erfc;

/** The closed form that Heston's prices tend to as the variance stops moving. */
final class BlackScholes {
  private BlackScholes() {}

  /** Returns the price of a call, not discounted, for the variance summed up to its expiry. */
  static double call(double forward, double strike, double totalVariance) {
    double deviation = Math.sqrt(totalVariance);
    double d1 = Math.log(forward / strike) / deviation + deviation / 2;
    return forward * normal(d1) - strike * normal(d1 - deviation);
  }

  private static double normal(double x) {
    return Erfc.value(-x / Math.sqrt(2)) / 2;
  }
}
