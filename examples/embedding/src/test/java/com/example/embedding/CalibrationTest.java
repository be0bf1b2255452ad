package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
  private static final Pricer PRICER = new Pricer(100, 70, 80, 90, 100, 110, 120, 140);
  private static final double[] MATURITIES = {0.25, 0.5, 1, 2};
  private static final Heston START = new Heston(0.1, 0.1, 3, 0.3, -0.2);

  @ParameterizedTest
  @CsvSource({"0.04, 0.06, 1.5, 0.5, -0.7", "0.2, 0.03, 0.8, 0.6, -0.4", "0.02, 0.05, 4, 0.9, 0.1"})
  void recoversTheParametersFromAWrongStart(
      double v0, double theta, double kappa, double sigma, double rho) {
    double[] quotes = PRICER.calls(new Heston(v0, theta, kappa, sigma, rho), MATURITIES);
    Heston fitted = Calibration.fit(PRICER, MATURITIES, quotes, START);
    assertEquals(v0, fitted.v0(), 1e-7);
    assertEquals(theta, fitted.theta(), 1e-7);
    assertEquals(kappa, fitted.kappa(), 1e-7);
    assertEquals(sigma, fitted.sigma(), 1e-7);
    assertEquals(rho, fitted.rho(), 1e-7);
  }
}
