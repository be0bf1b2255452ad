package org.defourier.plan;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.Checks.INFINITY;
import static org.defourier.plan.Method.CANCELLATION;
import static org.defourier.plan.Method.PANELS;
import static org.defourier.plan.Method.RULE;
import static org.defourier.plan.Method.TABLE;

import java.util.List;
import java.util.Optional;
import org.defourier.FourierIntegrator;
import org.defourier.Precision;
import org.defourier.SweepMode;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Part;
import org.defourier.api.Remedy;
import org.defourier.api.Tolerance;
import org.defourier.range.Range;
import org.junit.jupiter.api.Test;

class PlannerTest {
  /** Planning must not call f. */
  private static final Integral F =
      Integral.of(
          x -> {
            throw new AssertionError("f was called");
          });

  private static final Integral WAVE = F.timesCarrier(Kernel.COS, 3);
  private static final FourierIntegrator DEFAULT = FourierIntegrator.builder().build();
  private static final Policy USUAL = policy(false, SweepMode.AUTO);
  private static final Policy INSISTED = policy(true, SweepMode.AUTO);
  private static final double[] MANY = {1, 2, 4, 5, 6};

  private static Policy policy(boolean insisted, SweepMode mode) {
    Strategy strategy =
        new Strategy(
            DEFAULT.transform(),
            DEFAULT.stepSelector(),
            Optional.empty(),
            insisted,
            Remedy::inJava);
    return new Policy(
        strategy, new Tolerance(0, 1e-9), new Accuracy(Precision.AUTO, 0, Part.BOTH), 10_000, mode);
  }

  private static List<Term> terms(Policy policy, Integral integral, double... omegas) {
    return Planner.plan(Request.of(policy, Kernel.COS, integral, null), omegas).terms();
  }

  private static List<List<Method>> methods(Policy policy, Integral integral, double... omegas) {
    return terms(policy, integral, omegas).stream().map(Term::methods).toList();
  }

  private static List<Double> starts(List<Term> terms) {
    return terms.stream().map(term -> term.request().range().low()).toList();
  }

  @Test
  void aTailWithNothingStatedInItTriesTheRuleFirst() {
    assertThat(methods(USUAL, F, 1)).containsExactly(List.of(RULE, PANELS));
    assertThat(methods(USUAL, F.between(2, INFINITY).withBreaks(-1, 2), 1))
        .containsExactly(List.of(RULE, PANELS));
    assertThat(methods(USUAL, F.between(-2, INFINITY), 1))
        .containsExactly(List.of(PANELS), List.of(RULE, PANELS));
  }

  @Test
  void aFiniteRangeOrAStatedFeatureOrManyFrequenciesTakePanels() {
    for (Integral each :
        List.of(F.between(0, 1), F.withBreaks(1), F.withFeatures(new Feature.Periodic(0, 1)))) {
      assertThat(methods(USUAL, each, 1)).containsExactly(List.of(PANELS));
    }
    assertThat(methods(USUAL, F, MANY)).containsExactly(List.of(PANELS));
  }

  @Test
  void aCarrierMattersOnlyOverManyRadians() {
    assertThat(starts(terms(USUAL, WAVE, 1))).containsExactly(0.0, 2 / 3.0);
    assertThat(terms(USUAL, WAVE.between(0, 10), 1)).hasSize(1);
    assertThat(terms(USUAL, WAVE.between(0, 1e4), 1)).hasSize(3);
    assertThat(terms(USUAL, WAVE.withBreaks(1e4), 1)).hasSize(4);
  }

  @Test
  void onlyTheRowInStepWithACarrierHasATermForTheMean() {
    Term mean = terms(USUAL, WAVE, 1, 3, 5).get(2);

    assertThat(mean.methods()).containsExactly(CANCELLATION);
    assertThat(mean.rows().stream()).containsExactly(1);
  }

  @Test
  void aTransformThatWasNamedTakesEveryTail() {
    assertThat(methods(INSISTED, F.withBreaks(1), 1))
        .containsExactly(List.of(PANELS), List.of(RULE, PANELS));
    assertThat(methods(INSISTED, WAVE, 1)).containsExactly(List.of(PANELS), List.of(RULE, PANELS));
  }

  @Test
  void frequenciesThatShareNothingAreLeftToPlansOfTheirOwn() {
    assertThat(methods(INSISTED, F, MANY)).containsExactly(List.of());
    assertThat(methods(policy(false, SweepMode.SINGLE), WAVE, MANY)).containsExactly(List.of());
  }

  @Test
  void aTableIsOneTermAndEachExtensionAnother() {
    Range span = new Range(1, 5, List.of(), List.of());
    List<Term> terms = Planner.plan(Request.of(USUAL, Kernel.COS, F, span), MANY).terms();

    assertThat(starts(terms)).containsExactly(1.0, 0.0, 5.0);
    assertThat(terms.get(0).methods()).containsExactly(TABLE);
  }

  @Test
  void theRowsAtWhichTheKernelHidesAPoleHaveTheirOwnTerm() {
    List<Term> terms = terms(USUAL, F.withFeatures(new Feature.RealPole(PI / 2)), MANY);

    assertThat(terms.get(0).rows().stream()).containsExactly(0, 3);
    assertThat(terms.get(1).rows().stream()).containsExactly(1, 2, 4);
  }
}
