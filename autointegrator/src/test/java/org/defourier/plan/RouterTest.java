package org.defourier.plan;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.SweepMode;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Remedy;
import org.defourier.api.Tolerance;
import org.defourier.rule.Strategy;
import org.defourier.sample.Budget;
import org.defourier.sample.Curve;
import org.defourier.sample.Sampler;
import org.defourier.sample.Seen;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RouterTest {
  private static final Integral DECAY = Integral.of(x -> exp(-x));
  private static final Integral WAVE = DECAY.timesCarrier(Kernel.COS, 3);
  private static final FourierIntegrator DEFAULT = FourierIntegrator.builder().build();

  private static Request request(Integral integral, boolean insisted) {
    Strategy strategy =
        new Strategy(
            DEFAULT.transform(),
            DEFAULT.stepSelector(),
            Optional.empty(),
            insisted,
            Remedy::inJava);
    return Request.of(
        new Policy(strategy, new Tolerance(0, 1e-9), 10_000, SweepMode.AUTO), Kernel.COS, integral);
  }

  private static Route route(Integral integral) {
    return Router.route(request(integral, false));
  }

  @Test
  void aTailWithNothingStatedInItTakesTheRule() {
    assertThat(route(DECAY)).isInstanceOf(ByRule.class);
    assertThat(route(DECAY.between(2, INFINITY).withBreaks(-1, 2))).isInstanceOf(ByRule.class);
  }

  @Test
  void aFiniteRangeOrAStatedFeatureTakesPanels() {
    assertThat(route(DECAY.between(0, 1))).isInstanceOf(ByFit.class);
    assertThat(route(DECAY.withBreaks(1))).isInstanceOf(ByFit.class);
    assertThat(route(DECAY.withFeatures(new Feature.Periodic(0, 1)))).isInstanceOf(ByFit.class);
  }

  @Test
  void aCarrierMattersOnlyInATail() {
    assertThat(route(WAVE)).isInstanceOf(ByWaves.class);
    assertThat(route(WAVE.between(0, 1))).isInstanceOf(ByFit.class);
  }

  @Test
  void aTransformThatWasNamedIsTriedFirst() {
    assertThat(Router.route(request(DECAY.withBreaks(1), true))).isInstanceOf(ByRule.class);
    assertThat(Router.route(request(WAVE, true))).isInstanceOf(ByRule.class);
  }

  @Test
  void theSymmetricLimitNeedsTheWholeLine() {
    assertThat(route(DECAY.principalValue())).isInstanceOf(ByRule.class);
    assertThat(route(DECAY.between(-INFINITY, INFINITY).principalValue()))
        .isInstanceOf(BySymmetry.class);
  }

  static List<Route> routes() {
    return List.of(
        new ByFit(), new ByWaves(), new ByRule(new ByFit()), new BySymmetry(new ByFit()));
  }

  @ParameterizedTest
  @MethodSource("routes")
  void everyRouteGivesTheSameIntegralAloneAndInASweep(Route route) {
    Request request = request(WAVE, false);
    Estimates rows = new Estimates(new double[] {1, 0, -3, 2, 5, 8}, false);

    int[] left = route.share(request, rows, request.newBudget(), Workers.ALONE);

    assertThat(left).doesNotContain(0, 2, 3, 4, 5);
    for (int row = 0; row < rows.size(); row++) {
      double w = rows.omegas[row];
      double exact = (1 / (1 + (w - 3) * (w - 3)) + 1 / (1 + (w + 3) * (w + 3))) / 2;
      Estimate single = route.solve(request, w, request.newBudget(), Seen.NOTHING);
      for (Estimate each : w == 0 ? List.of(single) : List.of(single, rows.get(row))) {
        assertThat(each.real()).isCloseTo(exact, within(each.error()));
        assertThat(each.meets(request.tolerance())).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("routes")
  void aFailureIsAnEstimateAndIsNeverThrown(Route route) {
    Request request = request(WAVE, false);
    Estimates rows = new Estimates(new double[] {1, 2, 3, 4, 5, 6}, false);

    Estimate single = route.solve(request, 1, new Budget(5), Seen.NOTHING);
    route.share(request, rows, new Budget(5), Workers.ALONE);

    assertThat(single.caveats().obstacle()).isEqualTo(new Obstacle.OutOfBudget(5));
    assertThat(rows.get(2).caveats().obstacle()).isEqualTo(new Obstacle.OutOfBudget(5));
  }

  @Test
  void aBlendThatCancelsToRoundingIsZero() {
    Budget budget = new Budget(100);
    Curve third = new Sampler(new Integrand.OfReal(x -> x / 3), 1, budget);
    Curve tenth = new Sampler(new Integrand.OfReal(x -> x * 0.1), 1, budget);
    Function<Double, Blend> blend =
        weight ->
            new Blend(
                List.of(
                    new Blend.Ingredient(third, Complex.ofCartesian(3, 0), Complex.ZERO),
                    new Blend.Ingredient(tenth, Complex.ZERO, Complex.ofCartesian(weight, 0))));

    assertThat(blend.apply(-10.0).vanishesBeyond(1, 1)).isTrue();
    assertThat(blend.apply(-10 + 1e-12).vanishesBeyond(1, 1)).isFalse();
  }
}
