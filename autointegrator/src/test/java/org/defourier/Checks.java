package org.defourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Result;
import org.defourier.api.Status;

/** What the tests of the engine share. */
public final class Checks {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  static final double TOLERANCE = 1e-9;

  static final FourierIntegrator INTEGRATOR = atTolerance().build();

  /** Its cosine transform is {@link #lorentzianTransform}. */
  static final DoubleUnaryOperator LORENTZIAN = x -> 1 / (1 + x * x);

  private Checks() {}

  static FourierIntegrator.Builder atTolerance() {
    return FourierIntegrator.builder().relativeTolerance(TOLERANCE).absoluteTolerance(TOLERANCE);
  }

  static double lorentzianTransform(double omega) {
    return Math.PI / 2 * Math.exp(-Math.abs(omega));
  }

  /** Checks that a result converged, and that its error is within its estimate. */
  static void assertSolved(Result result, double exact) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
    assertThat(result.value())
        .isCloseTo(exact, within(result.errorEstimate() + 4 * Math.ulp(exact)));
    assertThat(result.errorEstimate())
        .isLessThanOrEqualTo(TOLERANCE * Math.max(1, Math.abs(exact)));
  }

  /** Checks that a result converged, whatever the tolerance, and that its estimate holds. */
  public static void assertWithin(Result result, Complex exact) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
    assertThat(result.bestAttempt().subtract(exact).abs())
        .as("the distance of %s from %s", result, exact)
        .isLessThanOrEqualTo(result.errorEstimate() + 4 * Math.ulp(exact.abs()));
  }

  public static void assertWithin(Result result, double exact) {
    assertWithin(result, Complex.ofCartesian(exact, 0));
  }

  /** Returns an integrator with a relative tolerance alone. */
  public static FourierIntegrator relativeTo(double tolerance) {
    return FourierIntegrator.builder().relativeTolerance(tolerance).build();
  }

  /**
   * Returns a number between −1 and 1 that depends on x alone, and is unlike that of any other x.
   */
  public static double noise(double x) {
    return new SplittableRandom(Double.doubleToLongBits(x)).nextDouble(-1, 1);
  }

  public static double[] logSpaced(double low, double high, int count) {
    double[] omegas = new double[count];
    for (int i = 0; i < count; i++) {
      omegas[i] = low * Math.pow(high / low, i / (count - 1.0));
    }
    return omegas;
  }
}
