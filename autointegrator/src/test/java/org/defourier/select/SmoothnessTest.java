package org.defourier.select;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.select.TestLine.spread;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Runs of samples from x = 1 to 10, at the scout's two ratios. */
class SmoothnessTest {
  private static int lastOffPower(DoubleUnaryOperator f) {
    return Smoothness.lastOffPower(Arrays.stream(spread(1, 10, 9)).map(f).toArray(), 0, 9);
  }

  private static int lastRough(DoubleUnaryOperator f) {
    return Smoothness.lastRough(Arrays.stream(spread(1, 10, 17)).map(f).toArray(), 0, 17);
  }

  @Test
  void aPowerOfXIsSmoothDespiteRounding() {
    assertThat(lastOffPower(x -> pow(x, -1.3))).isNegative();
    assertThat(lastRough(x -> pow(x, -1.3))).isNegative();
  }

  @Test
  void aCurveThatCouldHideAFeatureIsNoPower() {
    assertThat(lastOffPower(x -> exp(-x / 100))).isNegative();
    assertThat(lastOffPower(x -> exp(-1 / x))).isPositive();
  }

  @Test
  void aFourthDifferenceMayPassThroughZero() {
    for (double c : spread(1, 10, 50)) {
      assertThat(lastRough(x -> 1 / (c + x))).isNegative();
    }
  }

  @Test
  void aFaintJumpIsRoughUntilItLeavesTheWindow() {
    assertThat(lastRough(x -> exp(-x) * (x < 2 ? 1 : 1.01))).isBetween(5, 5 + Smoothness.WINDOW);
  }

  @Test
  void aPlungeMaySteepenAsAGaussianDoesButNotMuchFaster() {
    assertThat(lastRough(x -> exp(-x * x))).isNegative();
    assertThat(lastRough(x -> exp(-pow(x / 5, 4.5)))).isPositive();
  }
}
