package org.defourier.fit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INFINITY;

import java.util.List;
import org.defourier.Checks;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.panel.Band;
import org.defourier.panel.Goal;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.sample.Seen;
import org.defourier.verdict.Estimate;
import org.junit.jupiter.api.Test;

class FitTest {
  private static final Tolerance TIGHT = new Tolerance(0, 1e-10);

  private final Budget budget = new Budget(20_000);

  private Fit cover(Integral integral, double lowest, double highest, Seen seen) {
    Fit fit = new Fit(new Band(Kernel.COS, lowest, highest));
    fit.cover(
        Range.of(integral), sign -> new Sampler(integral.integrand(), sign, budget), seen, null);
    return fit;
  }

  private static void assertTransform(Fit fit, double omega, double exact) {
    Approximation fitted = fit.approximation();
    Estimate estimate = fitted.at(omega, fitted.errors(omega));
    assertThat(estimate.real()).isCloseTo(exact, within(estimate.error()));
  }

  @Test
  void oneFitServesItsWholeBand() {
    Integral cusp = Integral.of(x -> exp(-abs(x))).between(-INFINITY, INFINITY);
    try (Fit fit = cover(cusp, 0.01, 100, Seen.NOTHING)) {
      fit.reach(List.of(new Goal(0.01, TIGHT), new Goal(1, TIGHT), new Goal(100, TIGHT)));

      for (double w : Checks.logSpaced(0.01, 100, 30)) {
        assertTransform(fit, w, 2 / (1 + w * w));
        assertThat(fit.approximation().errors(w).total()).isLessThan(1e-10);
      }
    }
  }

  @Test
  void aGoalThatIsReachedCostsNothingMoreAndATighterOneGoesOn() {
    try (Fit fit = cover(Integral.of(x -> 1 / (1 + x * x)), 1, 1, Seen.NOTHING)) {
      List<Goal> loose = List.of(new Goal(1, new Tolerance(0, 1e-6)));
      fit.reach(loose);
      long spent = budget.spent();

      assertThat(fit.reach(loose)).isFalse();
      assertThat(budget.spent()).isEqualTo(spent);
      assertThat(fit.reach(List.of(new Goal(1, new Tolerance(0, 1e-13))))).isTrue();
      assertThat(fit.approximation().errors(1).total()).isLessThan(1e-13);
      assertTransform(fit, 1, PI / 2 * exp(-1));
    }
  }

  @Test
  void aSampleFromAnEarlierStageRevealsAPulseBetweenTheNodes() {
    Integral pulse = Integral.of(x -> x > -3.31 && x < -3.3 ? 2 : 1).between(-5, 0);
    try (Fit fit = cover(pulse, 1, 1, receiver -> receiver.accept(-3.305, 2, 0))) {
      fit.reach(List.of(new Goal(1, TIGHT)));

      assertTransform(fit, 1, sin(5) + sin(3.31) - sin(3.3));
    }
  }

  @Test
  void oneBeyondTheHorizonMovesThatOut() {
    Integral pulse = Integral.of(x -> exp(-x) + (x > 2e4 && x < 2.1e4 ? 1 : 0));
    try (Fit fit = cover(pulse, 1, 1, receiver -> receiver.accept(2.05e4, 1, 0))) {
      fit.reach(List.of(new Goal(1, TIGHT)));

      assertTransform(fit, 1, 0.5 + sin(2.1e4) - sin(2e4));
    }
  }

  @Test
  void aRangeAscendsAndKeepsOnePointAtEachPlaceInsideIt() {
    Integral integral =
        Integral.of(x -> 1)
            .between(9, -1)
            .withBreaks(-1, 2, 3, 20)
            .withFeatures(new Feature.Knots(Math.nextUp(2.0), 5))
            .principalValue(3);

    assertThat(Range.of(integral))
        .isEqualTo(
            new Range(
                -1,
                9,
                List.of(
                    Breakpoint.of(2, Breakpoint.Kind.STATED),
                    Breakpoint.of(3, Breakpoint.Kind.POLE),
                    Breakpoint.of(5, Breakpoint.Kind.JOINT)),
                List.of()));
  }
}
