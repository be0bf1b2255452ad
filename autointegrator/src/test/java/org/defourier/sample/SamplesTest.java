package org.defourier.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;
import org.junit.jupiter.api.Test;

class SamplesTest {
  private final Budget budget = new Budget(10_000);

  private Samples of(DoubleFunction<Complex> f) {
    return new Samples(new Sampler(new Integrand.OfComplex(f), 1, budget));
  }

  @Test
  void everySampleIsKeptInTheOrderTaken() {
    try (Samples samples = of(x -> Complex.ofCartesian(2 * x, -x))) {
      for (int i = 1; i <= 5000; i += 2) {
        samples.take(i);
        samples.add(i + 1, 2 * (i + 1), -(i + 1));
      }

      assertThat(budget.spent()).isEqualTo(2500);
      assertThat(samples.count()).isEqualTo(5000);
      for (int i = 1; i <= 5000; i++) {
        assertThat(samples.get(i - 1)).isEqualTo(new Sample(i, 2 * i, -i));
      }
    }
  }

  @Test
  void neighbouringPanelsPayOnceForTheirCommonPoint() {
    try (Samples samples = of(x -> Complex.ofCartesian(x, 1))) {
      samples.take(new double[] {1, 2, 3});

      assertThat(samples.take(new double[] {3, 4}))
          .containsExactly(new Sample(3, 3, 1), new Sample(4, 4, 1));
      assertThat(budget.spent()).isEqualTo(4);
    }
  }

  @Test
  void theLargestLeavesOutWhatIsNotFinite() {
    try (Samples samples = of(x -> Complex.ofCartesian(1 / (x - 2), 0))) {
      samples.take(new double[] {1.5, 2, 3, 4});

      assertThat(samples.largest(1.5, 4)).isEqualTo(1);
      assertThat(samples.largest(4, 9)).isZero();
    }
  }
}
