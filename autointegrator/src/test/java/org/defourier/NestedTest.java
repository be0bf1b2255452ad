package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.assertWithin;
import static org.defourier.Checks.logSpaced;
import static org.defourier.Checks.noise;
import static org.defourier.Checks.relativeTo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Integrals whose f is itself an integral. */
class NestedTest {
  private static final FourierIntegrator INTEGRATOR = relativeTo(1e-9);
  private static final double[] OMEGAS = {0, 0.01, 0.3, 1, 2, 7, 50};

  private static Result inner(double value, double error, Status status) {
    return new Result(value, 0, error, 1, status, null, "Inner words.");
  }

  /** Returns an f that is off by a share of its stated error, which is relative. */
  private static Integral off(DoubleUnaryOperator f, double relative, DoubleUnaryOperator share) {
    return Integral.ofResults(
        x -> {
          double error = relative * Math.abs(f.applyAsDouble(x));
          return inner(
              f.applyAsDouble(x) + error * share.applyAsDouble(x), error, Status.CONVERGED);
        });
  }

  private static void assertHolds(Result result, double exact) {
    assertThat(result.status()).as("%s", result).isIn(Status.CONVERGED, Status.ROUNDOFF);
    assertThat(result.value()).as("%s", result).isCloseTo(exact, within(result.errorEstimate()));
  }

  /**
   * Heat from a point, by a Hankel transform inside a cosine transform, against its closed form.
   */
  @ParameterizedTest
  @CsvSource({"1e-6, 1e-8, 200000, 115", "1e-10, 0, 1000000, 85"})
  void oneIntegratorServesBothLevels(
      double relative, double absolute, long mostCalls, int leastConverged) {
    FourierIntegrator both =
        FourierIntegrator.builder().relativeTolerance(relative).absoluteTolerance(absolute).build();
    double[] offsets = {0.5, 1, 2, 4};
    double[] times = logSpaced(0.01, 100, 30);
    AtomicLong calls = new AtomicLong();
    Integrals fields =
        Integrals.ofSweeps(
            offsets.length,
            w ->
                both.integrate(
                    BesselKernel.j(0),
                    Integral.of(
                        l -> {
                          calls.incrementAndGet();
                          Complex u = Complex.ofCartesian(l * l, w).sqrt();
                          return l * u.divide(-2).exp().divide(u).real();
                        }),
                    offsets));

    List<Sweep> sweeps = both.integrate(Kernel.COS, fields, times);

    int converged = 0;
    for (int k = 0; k < offsets.length; k++) {
      for (int i = 0; i < times.length; i++) {
        double spread = (offsets[k] * offsets[k] + 0.25) / (4 * times[i]);
        assertHolds(sweeps.get(k).result(i), sqrt(PI) / 4 * exp(-spread) / pow(times[i], 1.5));
        converged += sweeps.get(k).status(i) == Status.CONVERGED ? 1 : 0;
      }
    }
    assertThat(calls.get()).isLessThanOrEqualTo(mostCalls);
    assertThat(converged).isGreaterThanOrEqualTo(leastConverged);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6})
  void innerErrorsAreCountedAndNeverChased(double relative) {
    List<DoubleUnaryOperator> shares =
        List.of(
            x -> 1, x -> noise(x), x -> noise(Math.rint(4 * Math.log(x))), x -> Math.cos(2 * x));
    for (DoubleUnaryOperator share : shares) {
      Sweep decay = INTEGRATOR.integrate(Kernel.COS, off(x -> exp(-x), relative, share), OMEGAS);
      Sweep root =
          INTEGRATOR.integrate(Kernel.SIN, off(x -> exp(-x) / sqrt(x), relative, share), OMEGAS);

      for (int i = 0; i < OMEGAS.length; i++) {
        assertHolds(decay.result(i), 1 / (1 + OMEGAS[i] * OMEGAS[i]));
        assertHolds(root.result(i), Complex.ofCartesian(1, -OMEGAS[i]).pow(-0.5).imag() * sqrt(PI));
      }
      assertThat(decay.result(3).message()).contains("inner", "tolerance");
      assertThat(decay.errorEstimate(3)).isLessThan(30 * relative);
      assertThat(decay.evaluations() + root.evaluations()).isLessThan(3000);
    }
  }

  @Test
  void theyAreCountedUnderACarrierAndAtAPoleAndUnderEveryKernel() {
    Integral slow = off(x -> 1 / x, 1e-7, x -> 1).timesCarrier(Kernel.SIN, 3);
    Integral pole = off(x -> 1 / (x - 1), 1e-7, Checks::noise).between(0, 3).principalValue(1);
    Integral decay = off(x -> exp(-x), 1e-7, x -> 1);

    assertHolds(INTEGRATOR.integrate(Kernel.COS, slow, 1), PI / 2);
    assertHolds(INTEGRATOR.integrate(Kernel.COS, slow, 3), PI / 4);
    assertHolds(INTEGRATOR.integrate(BesselKernel.j(0), slow, 1), PI / 2);
    assertHolds(INTEGRATOR.integrate(Kernel.COS, pole, 0), Math.log(2));
    assertHolds(INTEGRATOR.integrate(BesselKernel.j(0), decay, 1), 1 / sqrt(2));
    assertHolds(INTEGRATOR.prepare(Kernel.COS, OMEGAS).apply(decay).result(3), 0.5);
    assertHolds(INTEGRATOR.spectrum(Kernel.COS, decay, 0.5, 2).at(1), 0.5);
    assertHolds(
        INTEGRATOR.integrate(
            Kernel.COS, Window.HANN.applyTo(off(x -> 1, 1e-7, x -> 1).between(0, 2)), 0),
        1);
  }

  @Test
  void anInnerIntegralThatCannotAffordToAimLowerKeepsItsOwnTolerance() {
    FourierIntegrator poor =
        FourierIntegrator.builder().relativeTolerance(1e-3).maxEvaluations(2000).build();
    Polyline table = Polyline.of(x -> exp(-x), 10, 500);
    Integral rough = Integral.of(table).between(0, 10);
    List<Status> inner = new ArrayList<>();

    poor.integrate(
        Kernel.COS,
        Integral.ofResults(
                x -> {
                  Result result = poor.integrate(Kernel.COS, rough, 1);
                  inner.add(result.status());
                  return result;
                })
            .between(0, 1),
        1);

    assertThat(inner).containsOnly(Status.CONVERGED);
    assertThat(poor.withTolerance(new Tolerance(0, 1e-6)).integrate(Kernel.COS, rough, 1).status())
        .isEqualTo(Status.NOT_CONVERGED);
  }

  @Test
  void smallInnerErrorsLeaveTheResultConverged() {
    assertWithin(INTEGRATOR.integrate(Kernel.COS, off(x -> exp(-x), 1e-12, x -> 1), 1), 0.5);
  }

  @Test
  void anInnerFailureMattersOnlyWhereFDoes() {
    Result near = INTEGRATOR.integrate(Kernel.COS, failingPast(2), 1);
    Result far = INTEGRATOR.integrate(Kernel.COS, failingPast(200), 1);

    assertThat(near.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(near.message())
        .matches("The inner integral failed at x = 2(\\.\\d+)?\\. Inner words.");
    assertWithin(far, 0.5);
  }

  private static Integral failingPast(double end) {
    return Integral.ofResults(
        x -> inner(exp(-x), 0, x > end ? Status.NOT_CONVERGED : Status.CONVERGED));
  }

  @Test
  void whatNothingCheckedInsideIsUnverifiedOutside() {
    Integral unchecked = Integral.ofResults(x -> inner(exp(-x), Double.NaN, Status.UNVERIFIED));

    assertThat(INTEGRATOR.integrate(Kernel.COS, unchecked, OMEGAS))
        .allMatch(result -> result.status() == Status.UNVERIFIED);
    assertThat(INTEGRATOR.spectrum(Kernel.COS, unchecked, 1, 2).at(1.5).status())
        .isEqualTo(Status.UNVERIFIED);
  }

  @Test
  void anInnerSweepOfAnotherSizeIsRefused() {
    Integrals wrong = Integrals.ofSweeps(2, w -> INTEGRATOR.cosine(x -> exp(-x), OMEGAS));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> INTEGRATOR.integrate(Kernel.COS, wrong, 1))
        .withMessageContaining("2 frequencies");
  }
}
