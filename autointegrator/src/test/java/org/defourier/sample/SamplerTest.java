package org.defourier.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;
import org.defourier.verdict.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplerTest {
  /** More points than an array function is handed at a time. */
  private static final int COUNT = 3000;

  static List<Integrand> cubes() {
    return List.of(
        new Integrand.OfReal(x -> x * x * x),
        new Integrand.OfArrays(
            (x, y, count) -> IntStream.range(0, count).forEach(i -> y[i] = x[i] * x[i] * x[i])),
        new Integrand.OfComplex(x -> Complex.ofCartesian(x * x * x, x)));
  }

  @ParameterizedTest
  @MethodSource("cubes")
  void everyFormOfFIsScaledAndCountedAlike(Integrand cube) {
    Budget budget = new Budget(COUNT);
    Sampler sampler = new Sampler(cube, -2, budget);
    double[] x = IntStream.range(0, COUNT).asDoubleStream().toArray();
    double[][] y = new double[sampler.parts()][COUNT];

    sampler.sample(x, y, 5, COUNT - 5);

    assertThat(budget.spent()).isEqualTo(COUNT - 10);
    assertThat(sampler.place(3)).isEqualTo(-6);
    for (int i = 0; i < COUNT; i++) {
      double at = i >= 5 && i < COUNT - 5 ? -2.0 * i : 0;
      assertThat(y[0][i]).isEqualTo(at * at * at);
      assertThat(y[y.length - 1][i]).isEqualTo(y.length == 2 ? at : y[0][i]);
    }
  }

  @Test
  void fIsNotCalledBeyondTheBudget() {
    AtomicInteger calls = new AtomicInteger();
    Sampler sampler =
        new Sampler(new Integrand.OfReal(x -> calls.incrementAndGet()), 1, new Budget(3));

    assertThatThrownBy(() -> sampler.sample(new double[4], new double[1][4], 0, 4))
        .isInstanceOf(Failure.class);
    assertThat(calls).hasValue(0);
  }
}
