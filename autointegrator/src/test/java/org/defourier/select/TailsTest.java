package org.defourier.select;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.select.TestLine.cosine;
import static org.defourier.select.TestLine.sine;
import static org.defourier.select.TestLine.spread;

import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;

/** Where {@link Terms} cuts a rule, and what {@link InnerTail} charges for it. */
class TailsTest {
  @Test
  void theFirstSampleStandsForTheNodesBeforeIt() {
    TestLine line = cosine(x -> 1 / (1 + x * x), 2).assertSolves(PI / 2 * exp(-2));

    assertThat(line.select().rule().orElseThrow().m()).isLessThan(28);
  }

  @Test
  void aStrongSingularityLengthensTheInnerTail() {
    for (double p : new double[] {0.2, 0.5, 0.85}) {
      cosine(x -> pow(x, -p), 1).assertSolves(Gamma.value(1 - p) * sin(PI * p / 2));
    }
  }

  @Test
  void aSingularityThatCannotBeIntegratedIsDeclined() {
    cosine(x -> exp(-x) / x, 1).assertDeclines();
  }

  @Test
  void aNarrowScaleInsideALevelStartIsCharged() {
    for (double a : spread(1e5, 1e20, 60)) {
      cosine(x -> exp(-x) + a * exp(-a * x), 1).assertSolvesOrDeclines(0.5 + 1 / (1 + 1 / (a * a)));
    }
  }

  @Test
  void soIsOneInsideAPowerLaw() {
    for (double a : spread(1e14, 1e26, 20)) {
      cosine(x -> pow(x, -0.1) + a * a * exp(-a * x), 1)
          .assertSolvesOrDeclines(Gamma.value(0.9) * sin(PI / 20) + a);
    }
  }

  @Test
  void theOuterTailFollowsAnFThatGrows() {
    sine(x -> pow(x, 4), 1).assertSolves(24);
  }

  @Test
  void theFinerRuleStopsWhereFHasDied() {
    TestLine line = cosine(x -> exp(-x), 0.2).assertSolves(1 / 1.04);

    assertThat(line.select().rule().orElseThrow().n()).isLessThan(3);
  }

  @Test
  void soDoesEveryLaterRule() {
    for (double omega : spread(0.05, 0.3, 10)) {
      TestLine line = sine(x -> x * exp(-x * x), omega);

      assertThat(line.select().rule().orElseThrow().n()).isLessThan(3);
    }
  }

  @Test
  void anFThatDropsToZeroHasEndedAndCostsOneRule() {
    assertThat(cosine(x -> x < 3 ? pow(3 - x, 6) : 0, 1).assertDeclines().rules()).isEqualTo(1);
  }

  @Test
  void aLeapInADeadStretchIsTheTraceOfAPeak() {
    for (double c : spread(8, 20, 30)) {
      cosine(x -> exp(-10 * x) + exp(-pow((x - c) / 0.17, 2)), 1)
          .assertSolvesOrDeclines(10 / 101.0 + 0.17 * sqrt(PI) * exp(-0.007225) * Math.cos(c));
    }
  }

  @Test
  void overflowAmongTheNodesIsExcusedOnlyAfterFHasDied() {
    cosine(x -> exp(x) / pow(1 + exp(x), 2), 0.02).assertSolves(0.01 * PI / Math.sinh(0.02 * PI));
    cosine(x -> x > 2 && x < 9 ? Double.NaN : exp(-x), 1).assertDeclines();
  }
}
