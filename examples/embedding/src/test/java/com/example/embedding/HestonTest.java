package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HestonTest {
  private static final Heston MODEL = new Heston(0.04, 0.04, 1.5, 0.5, -0.7);
  private static final double FORWARD = 100;
  private static final double[] STRIKES = IntStream.rangeClosed(50, 200).asDoubleStream().toArray();
  private static final Pricer PRICER = new Pricer(FORWARD, STRIKES);

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 10})
  void withASteadyVarianceItIsBlackScholes(double years) {
    double[] calls = PRICER.calls(new Heston(0.09, 0.04, 1.5, 1e-7, 0), years);
    double totalVariance = 0.04 * years - (0.09 - 0.04) * Math.expm1(-1.5 * years) / 1.5;
    for (int i = 0; i < STRIKES.length; i++) {
      assertEquals(BlackScholes.call(FORWARD, STRIKES[i], totalVariance), calls[i], 1e-8);
    }
  }

  /** Calls and puts are different integrals, on contours either side of two poles. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 10})
  void callsAndPutsKeepTheirParity(double years) {
    double[] calls = PRICER.calls(MODEL, years);
    double[] puts = PRICER.puts(MODEL, years);
    for (int i = 0; i < STRIKES.length; i++) {
      assertEquals(FORWARD - STRIKES[i], calls[i] - puts[i], 1e-8);
    }
  }

  /** The expected prices are from Lewis's formula, on a third contour, by mpmath at 30 digits. */
  @Test
  void matchesHighPrecisionPrices() {
    assertArrayEquals(
        new double[] {21.857318536714, 7.024291416815, 0.691408507863},
        new Pricer(FORWARD, 80, 100, 120).calls(MODEL, 1),
        1e-8);
  }

  @Test
  void theDerivativesAreThoseOfThePrices() {
    double[][] all = PRICER.callsAndSlopes(MODEL, 1);
    for (int k = 0; k < Heston.SIZE; k++) {
      double[] above = PRICER.calls(nudged(k, 1e-5), 1);
      double[] below = PRICER.calls(nudged(k, -1e-5), 1);
      for (int i = 0; i < STRIKES.length; i++) {
        assertEquals((above[i] - below[i]) / 2e-5, all[k + 1][i], 1e-4);
      }
    }
  }

  private static Heston nudged(int k, double step) {
    double[] x = {MODEL.v0(), MODEL.theta(), MODEL.kappa(), MODEL.sigma(), MODEL.rho()};
    x[k] += step;
    return new Heston(x[0], x[1], x[2], x[3], x[4]);
  }

  @Test
  void thePriceAndFiveDerivativesCostLittleMoreThanThePrice() {
    double[] omegas =
        IntStream.range(0, 40).mapToDouble(i -> Math.log(100.0 / (61 + 2 * i))).toArray();
    FourierIntegrator integrator = FourierIntegrator.builder().absoluteTolerance(1e-11).build();

    Sweep price = integrator.integrate(Kernel.EXP, MODEL.dampedPayoff(0.5, 1), omegas);
    List<Sweep> all = integrator.integrate(Kernel.EXP, MODEL.dampedPayoffAndSlopes(0.5, 1), omegas);

    assertTrue(
        all.get(0).evaluations() <= 1.5 * price.evaluations(),
        all.get(0).evaluations() + " against " + price.evaluations());
  }

  @Test
  void refusesAModelWhoseDampedPayoffHasNoTransform() {
    Heston wild = new Heston(0.04, 0.04, 0.5, 2, 0.5);
    assertThrows(IllegalArgumentException.class, () -> PRICER.calls(wild, 10));
  }
}
