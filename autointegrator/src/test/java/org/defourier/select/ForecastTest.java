package org.defourier.select;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.select.TestLine.cosine;
import static org.defourier.select.TestLine.sine;
import static org.defourier.select.TestLine.spread;

import org.defourier.api.Kernel;
import org.defourier.api.Selection;
import org.junit.jupiter.api.Test;

/** A good forecast is one pair of rules, and no finer than need be. */
class ForecastTest {
  @Test
  void aPowerOfXStartsOnACoarseRung() {
    assertThat(sine(x -> 1 / sqrt(x), 2).assertSolves(sqrt(PI / 4)).evaluations()).isLessThan(105);
  }

  @Test
  void soDoesAStretchedExponential() {
    assertOnePair(cosine(x -> exp(-pow(x, 0.7)), 0.5), 100);
  }

  @Test
  void theTailOfAnEvenFShowsTheAngleOfItsPoles() {
    for (double omega : spread(0.3, 3, 5)) {
      assertOnePair(sine(x -> x / (1 + x * x * x * x), omega), 260);
    }
  }

  @Test
  void theFlankOfAResonanceShowsItsCentreAndWidth() {
    for (double omega : spread(0.2, 5, 9)) {
      assertOnePair(cosine(x -> 1 / ((x - 2) * (x - 2) + 1), omega), 460);
      assertOnePair(sine(x -> pow((x - 1) * (x - 1) + 1, -1.5), omega), 300);
    }
  }

  @Test
  void aResonanceTooSharpForAnyRuleCostsOnlyTheScout() {
    TestLine line = cosine(x -> 1 / ((x - 2) * (x - 2) + 0.01), 1).assertDeclines();

    assertThat(line.evaluations()).isEqualTo(Scout.COUNT);
  }

  @Test
  void anFThatHasPlungedByThePhaseOneStartsOnAFineRung() {
    assertOnePair(cosine(x -> exp(-x), 0.01).assertSolves(1 / 1.0001), 170);
  }

  @Test
  void aGaussianShowsByHowItSteepensOrUnderflows() {
    for (double omega : new double[] {0.5, 1, 2, 3}) {
      assertOnePair(cosine(x -> exp(-x * x), omega), 190);
    }
  }

  @Test
  void aTighterToleranceStartsOnAFinerRung() {
    assertOnePair(new TestLine(Kernel.SIN, x -> exp(-x), 1, 1e-13).assertSolves(0.5), 150);
  }

  @Test
  void aPairThatFallsFarShortForecastsTheNext() {
    // Its poles are at ±1 ± i, but its tail is that of 1/(1 + x).
    TestLine line = cosine(x -> 1 / (1 + x) + 1 / (4 + pow(x, 4)), 0.1);

    assertThat(line.select().kind()).isEqualTo(Selection.Kind.CHECKED);
    assertThat(line.rules()).isEqualTo(4);
  }

  private static void assertOnePair(TestLine line, int mostEvaluations) {
    assertThat(line.select().kind()).isEqualTo(Selection.Kind.CHECKED);
    assertThat(line.rules()).as("rules at omega %s", line.omega()).isEqualTo(2);
    assertThat(line.evaluations()).isLessThanOrEqualTo(mostEvaluations);
  }
}
