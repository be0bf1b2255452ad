package org.defourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.defourier.api.Result;
import org.defourier.api.Status;

/** What the tests of this package share. */
final class Checks {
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

  static double[] logSpaced(double low, double high, int count) {
    double[] omegas = new double[count];
    for (int i = 0; i < count; i++) {
      omegas[i] = low * Math.pow(high / low, i / (count - 1.0));
    }
    return omegas;
  }
}
