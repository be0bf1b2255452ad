package org.defourier.transform;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitTest {
  private static final int STEPS = 9;

  /** Returns the limit of steps in the cosine transform, which are the differences of some sums. */
  private static Limit ofSums(double omega, double noise, DoubleUnaryOperator sumAtWidth) {
    IntToDoubleFunction sum = k -> sumAtWidth.applyAsDouble(pow(2, k / 2.0));
    List<Sums> steps = new ArrayList<>();
    for (int k = 0; k < STEPS; k++) {
      double step = sum.applyAsDouble(k + 1) - sum.applyAsDouble(k);
      steps.add(new Sums(Complex.ofCartesian(step, 0), Complex.ZERO));
    }
    return Limit.of(steps, Kernel.COS, omega, noise);
  }

  @Test
  void stepsThatVanishIntoTheNoiseAreJustAdded() {
    Limit limit = ofSums(1, 1e-15, width -> -exp(1 - width * width));

    assertThat(limit.value().real()).isCloseTo(1, within(1e-15));
    assertThat(limit.error()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void aPowerOfTheWidthIsExtrapolated(double p) {
    Limit limit = ofSums(0, 1e-15, width -> -pow(width + 0.01, -p));

    assertThat(limit.value().real()).isCloseTo(pow(1.01, -p), within(limit.error()));
    assertThat(limit.error()).isLessThan(1e-8);
    assertThat(limit.trend()).isEqualTo(Limit.Trend.FALLING);
  }

  @Test
  void stepsThatDoNotFallDiverge() {
    assertThat(ofSums(1, 0, Math::log).diverges()).isTrue();
    assertThat(ofSums(1, 0, Math::sqrt).diverges()).isTrue();
  }

  @Test
  void butNotIfTheirRatioChangesEverFasterAsUnderALateDecay() {
    Limit limit = ofSums(1, 0, width -> -1e4 * exp(-width / 1e4));

    assertThat(limit.diverges()).isFalse();
    assertThat(limit.error()).isGreaterThan(1);
  }

  @Test
  void stepsThatFollowNoLawLeaveSeveralTimesTheLastOnes() {
    Limit limit = ofSums(1, 0, width -> sin(width) / width);

    assertThat(limit.value().real()).isCloseTo(-sin(1), within(limit.error()));
  }

  /** The steps of ∫ x^(−3/2) cos(bx) dx, whose limit differs by √(2πb) from that at b = 0. */
  @Test
  void aBeatTooSlowToSeeIsAllowedFor() {
    double b = 1e-8;
    DoubleFunction<Complex> sum =
        width -> Complex.ofCartesian(-2 / sqrt(width), 2 * b * sqrt(width));
    List<Sums> steps = new ArrayList<>();
    for (int k = 0; k < STEPS; k++) {
      Complex step = sum.apply(pow(2, (k + 1) / 2.0)).subtract(sum.apply(pow(2, k / 2.0)));
      steps.add(Sums.ofExponentials(step, step.conj()));
    }

    Limit limit = Limit.of(steps, Kernel.COS, 1, 1e-16);

    assertThat(limit.value().real()).isCloseTo(2 - sqrt(2 * PI * b), within(limit.error()));
  }
}
