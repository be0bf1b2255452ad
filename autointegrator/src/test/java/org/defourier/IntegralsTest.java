package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.defourier.Checks.assertWithin;
import static org.defourier.Checks.logSpaced;
import static org.defourier.Checks.relativeTo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IntegralsTest {
  private static final FourierIntegrator INTEGRATOR = relativeTo(1e-9);
  private static final double[] OMEGAS = logSpaced(0.2, 5, 12);

  /** Of every size, one rough, and one with no integral. */
  private static final List<DoubleUnaryOperator> MIXED =
      List.of(
          x -> 1e200 * exp(-x),
          x -> 1e-200 / (1 + x * x),
          x -> exp(-abs(x - 1)),
          x -> exp(-x) / (x - 3) / (x - 3));

  private static Integrals together(List<DoubleUnaryOperator> functions, List<Double> points) {
    return Integrals.of(
        functions.size(),
        (x, y) -> {
          points.add(x);
          for (int k = 0; k < y.length; k++) {
            y[k] = functions.get(k).applyAsDouble(x);
          }
        });
  }

  static List<AnyKernel> kernels() {
    return List.of(
        Kernel.COS, Kernel.SIN, Kernel.EXP, BesselKernel.j(0), BesselKernel.sphericalJ(2));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void eachFunctionGetsWhatItWouldAloneAndNoPointIsCalledTwice(AnyKernel kernel) {
    List<Double> points = new ArrayList<>();

    List<Sweep> sweeps = INTEGRATOR.integrate(kernel, together(MIXED, points), OMEGAS);

    for (int k = 0; k < MIXED.size(); k++) {
      Sweep alone = INTEGRATOR.integrate(kernel, Integral.of(MIXED.get(k)), OMEGAS);
      assertThat(sweeps.get(k))
          .extracting(Result::bestAttempt)
          .containsExactlyElementsOf(attempts(alone));
      assertThat(sweeps.get(k).status(5)).isEqualTo(k < 3 ? Status.CONVERGED : Status.DIVERGENT);
      assertThat(sweeps.get(k).evaluations()).isEqualTo(points.size());
    }
    assertThat(points).doesNotHaveDuplicates();
  }

  private static List<Complex> attempts(Sweep sweep) {
    List<Complex> attempts = new ArrayList<>();
    sweep.forEach(result -> attempts.add(result.bestAttempt()));
    return attempts;
  }

  @Test
  void everyFormOfFGivesTheSameIntegrals() {
    Integrals points =
        Integrals.ofComplex(
            2,
            (x, real, imaginary) -> {
              for (int k = 0; k < 2; k++) {
                real[k] = exp(-(k + 1) * x);
                imaginary[k] = -real[k];
              }
            });
    Integrals.RealArrays fill =
        (x, y, count) -> {
          for (int i = 0; i < 2 * count; i++) {
            y[i % 2][i / 2] = exp(-(i % 2 + 1) * x[i / 2]);
          }
        };
    Integrals arrays =
        Integrals.ofComplexArrays(
            2,
            (x, real, imaginary, count) -> {
              fill.apply(x, real, count);
              for (int i = 0; i < 2 * count; i++) {
                imaginary[i % 2][i / 2] = -real[i % 2][i / 2];
              }
            });
    PreparedTransform prepared = INTEGRATOR.prepare(Kernel.COS, OMEGAS);

    for (int k = 0; k < 2; k++) {
      double exact = (k + 1) / ((k + 1) * (k + 1) + OMEGAS[3] * OMEGAS[3]);
      assertWithin(prepared.apply(Integrals.ofArrays(2, fill)).get(k).result(3), exact);
      for (Integrals each : List.of(points, arrays)) {
        Complex turned = Complex.ofCartesian(exact, -exact);
        assertWithin(prepared.apply(each).get(k).result(3), turned);
        assertWithin(INTEGRATOR.integrate(Kernel.COS, each, OMEGAS[3]).get(k), turned);
      }
    }
  }

  @Test
  void limitsAndFeaturesHoldForEachFunction() {
    List<Double> unused = new ArrayList<>();
    Integrals waves =
        together(List.of(x -> 1 / x, x -> 1 / sqrt(x)), unused).timesCarrier(Kernel.SIN, 3);
    Integrals poles =
        together(List.of(x -> 1 / (x - 1), x -> x / (x - 1)), unused)
            .between(0, 3)
            .principalValue(1);

    List<Result> ofWaves = INTEGRATOR.integrate(Kernel.COS, waves, 0);
    List<Result> ofPoles = INTEGRATOR.integrate(Kernel.COS, poles, 0);

    assertWithin(ofWaves.get(0), PI / 2);
    assertWithin(ofWaves.get(1), sqrt(PI / 6));
    assertWithin(ofPoles.get(0), Math.log(2));
    assertWithin(ofPoles.get(1), 3 + Math.log(2));
    assertThatIllegalArgumentException().isThrownBy(() -> poles.withBreaks(Double.NaN));
  }

  @Test
  void aValueThatFLeavesUnsetIsUndefined() {
    List<Result> results =
        INTEGRATOR.integrate(Kernel.COS, Integrals.of(2, (x, y) -> y[0] = exp(-x)), 1);

    assertThat(results)
        .extracting(Result::status)
        .containsExactly(Status.CONVERGED, Status.UNDEFINED);
  }

  @Test
  void threadsShareTheCallsToo() {
    FourierIntegrator.Builder builder = FourierIntegrator.builder().sweep(SweepMode.SINGLE);
    List<Double> points = Collections.synchronizedList(new ArrayList<>());
    Integrals both = together(MIXED.subList(1, 3), points).between(0, 9);

    long onOne = builder.build().integrate(Kernel.COS, both, OMEGAS).get(0).evaluations();
    points.clear();
    long onThree =
        builder.threads(3).build().integrate(Kernel.COS, both, OMEGAS).get(0).evaluations();

    assertThat(points).doesNotHaveDuplicates().hasSize((int) onOne).hasSize((int) onThree);
  }

  @Test
  void whatFThrowsPassesThrough() {
    RuntimeException thrown = new ArithmeticException("from f");
    AtomicLong calls = new AtomicLong();
    Integrals failing =
        Integrals.of(
            1,
            (x, y) -> {
              y[0] = exp(-x);
              if (calls.incrementAndGet() > 50) {
                throw thrown;
              }
            });
    FourierIntegrator threaded =
        FourierIntegrator.builder().sweep(SweepMode.SINGLE).threads(3).build();

    assertThatThrownBy(() -> threaded.integrate(Kernel.COS, failing, OMEGAS)).isSameAs(thrown);
  }
}
