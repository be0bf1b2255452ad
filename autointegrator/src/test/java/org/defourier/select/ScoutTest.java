package org.defourier.select;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.select.TestLine.cosine;
import static org.defourier.select.TestLine.sine;
import static org.defourier.select.TestLine.spread;

import java.util.function.DoubleUnaryOperator;
import org.defourier.api.BesselKernel;
import org.junit.jupiter.api.Test;

/** Every rule agrees on a wrong value if f has structure past the last node. Here ω is 1. */
class ScoutTest {
  @Test
  void theCloseRunFindsAJumpOfTwoPerCent() {
    for (double c : spread(200, 1600, 40)) {
      cosine(x -> (x < c ? 1 : 1.02) / (1 + x * x), 1).assertDeclines();
    }
  }

  @Test
  void theWideRunFindsAChangeOfTrend() {
    for (double c : spread(2e3, 1e10, 20)) {
      sine(x -> (x < c ? 1 : 1.5) / sqrt(x), 1).assertDeclines();
    }
  }

  @Test
  void aTailThatIsStillBendingExcusesNoSharpChange() {
    sine(x -> (x < 1e5 ? 1 : 3) / (100 + x), 1).assertDeclines();
  }

  @Test
  void aTailThatCurvesIsSampledTwiceAsClosely() {
    for (double c : spread(150, 600, 60)) {
      DoubleUnaryOperator bump = x -> 1 + 0.1 * exp(-pow((x - c) / (0.04 * c), 2));
      cosine(x -> exp(-x / 50) * bump.applyAsDouble(x), 1).assertDeclines();
    }
  }

  @Test
  void aPlungeThatSteepensFastIsAnEdge() {
    for (double c : spread(150, 1000, 30)) {
      sine(x -> exp(-pow(x / c, 40)) / sqrt(x), 1).assertDeclines();
    }
  }

  @Test
  void anFThatHasDiedMustStayDead() {
    cosine(x -> exp(-x) + (x > 500 ? 1 / x : 0), 1).assertDeclines();
    cosine(x -> exp(-3 * x) + (x < 1500 ? 1e-18 * x * x * x : 0), 1).assertDeclines();
  }

  @Test
  void evenANegligibleLeapIsTheFlankOfSomething() {
    double c = Scout.PHASES[Scout.NEAR + 8] + 9;

    cosine(x -> exp(-x) + exp(-(x - c) * (x - c)), 1).assertDeclines();
  }

  @Test
  void aFeatureJustPastTheNodesIsReachedByAFinerRule() {
    for (double c : spread(36, 50, 8)) {
      cosine(x -> 1 / (1 + x * x) + 1e-4 * exp(-pow((x - c) / 6, 2)), 1)
          .assertSolves(PI / 2 / Math.E + 6e-4 * sqrt(PI) * exp(-9) * cos(c));
    }
  }

  @Test
  void aBoundOffTheAxisSparesMostOfItsSamples() {
    double exact = PI / 2 / Math.E;
    int scouted = cosine(x -> 1 / (1 + x * x), 1).assertSolves(exact).evaluations();

    assertThat(cosine(x -> 1 / (1 + x * x), 1).bounded(1e-3).assertSolves(exact).evaluations())
        .isEqualTo(scouted - 12);
  }

  @Test
  void aBoundThatCouldHideSomethingSparesNone() {
    cosine(x -> exp(-x) + (x > 500 ? 1 / x : 0), 1).bounded(1e30).assertDeclines();
  }

  @Test
  void overflowIsExcusedOnceFHasDied() {
    cosine(x -> exp(x) / pow(1 + exp(x), 2), 1).assertSolves(PI / 2 / Math.sinh(PI));
  }

  @Test
  void anIntegrandThatDoesNotDecayIsCalledAnAbelSum() {
    assertThat(sine(x -> 1, 1).assertSolves(1).select().message()).contains("Abel");
    assertThat(sine(x -> 1 / x, 1).assertSolves(PI / 2).select().message()).isEmpty();
  }

  @Test
  void aBesselKernelDecaysByItself() {
    BesselKernel kernel = BesselKernel.j(1);

    assertThat(new TestLine(kernel, x -> 1, 1, 1e-9).assertSolves(1).select().message()).isEmpty();
    assertThat(new TestLine(kernel, x -> x, 1, 1e-9).assertSolves(1).select().message())
        .contains("Abel");
  }
}
