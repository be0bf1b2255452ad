package org.defourier.select;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.select.TestLine.cosine;
import static org.defourier.select.TestLine.spread;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.Kernel;
import org.defourier.api.Selection;
import org.junit.jupiter.api.Test;

/** When two rules count as agreeing, and when the ladder gives up. */
class LadderTest {
  @Test
  void theLogarithmShowsSumsThatAgreeByChance() {
    for (double b : spread(2, 4, 3000)) {
      double exact = (1 / (1 + (b - 1) * (b - 1)) + 1 / (1 + (b + 1) * (b + 1))) / 2;
      cosine(x -> exp(-x) * (1 + 1e-5 * cos(b * x)), 1).assertSolvesOrDeclines(0.5 + 1e-5 * exact);
    }
  }

  @Test
  void aLooseToleranceStillAsksForEnoughBitsToShowAKink() {
    for (double c : spread(0.5, 3, 20)) {
      new TestLine(Kernel.COS, x -> exp(-abs(x - c)), 1, 1e-2).assertDeclines();
    }
  }

  @Test
  void rulesThatConvergeAsAtAKinkAreGivenUpEarly() {
    int evaluations = 0;
    for (double c : spread(0.5, 3, 20)) {
      DoubleUnaryOperator f = x -> exp(-x) * (1 + 1e-6 * abs(x - c));
      evaluations += new TestLine(Kernel.COS, f, 1, 1e-11).assertDeclines().evaluations();
    }
    assertThat(evaluations / 20).isLessThan(300);
  }

  @Test
  void anEstimateIsWidenedForAKinkTooFaintToShow() {
    for (double c : spread(0.5, 3, 2000)) {
      double ramp = -exp(-c) * sin(c) / 2;
      new TestLine(Kernel.COS, x -> exp(-x) * (1 + 1e-5 * Math.max(0, x - c)), 1, 1e-5)
          .assertSolvesOrDeclines(0.5 + 1e-5 * ramp);
    }
  }

  @Test
  void aSlowClimbIsGivenUpBeforeItCostsFarMoreThanPanels() {
    for (double c : spread(0.5, 3, 100)) {
      TestLine line =
          new TestLine(Kernel.COS, x -> (1 + 1e-3 * exp(-abs(x - c))) / (1 + x), 1, 1e-4);
      line.select();
      assertThat(line.evaluations()).isLessThan(1200);
    }
  }

  @Test
  void aValueLostInRoundingComesWithTheErrorOfRounding() {
    TestLine line = cosine(x -> 1 / (1 + x * x), 60).assertSolvesOrDeclines(PI / 2 * exp(-60));

    assertThat(line.select().error()).isBetween(1e-18, 1e-14);
  }

  @Test
  void aSplitHandsOnWhatWasSeen() {
    DoubleUnaryOperator f = x -> exp(-abs(x - 1));
    Selection selection = cosine(f, 2).select();
    List<Double> phases = new ArrayList<>();

    selection.forEachSample(
        (phase, value) -> {
          assertThat(value).isEqualTo(f.applyAsDouble(phase / 2));
          phases.add(phase);
        });
    assertThat(phases).hasSizeGreaterThan(Scout.COUNT + 20).contains(Scout.PHASES[Scout.NEAR]);
  }

  @Test
  void unitsChangeNoDecision() {
    TestLine plain = cosine(x -> exp(-pow(x, 0.7)), 2);
    TestLine scaled = cosine(x -> 0x1p90 * exp(-pow(x * 0x1p40, 0.7)), 0x1p41);

    assertThat(scaled.select().value()).isEqualTo(0x1p50 * plain.select().value());
    assertThat(scaled.evaluations()).isEqualTo(plain.evaluations());
  }
}
