package org.defourier.errortheory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.defourier.errortheory.Cases.F1;
import static org.defourier.errortheory.Cases.OTHER;
import static org.defourier.errortheory.Cases.PHI2;

import java.util.List;
import org.defourier.api.ErrorModel;
import org.defourier.api.Kernel;
import org.defourier.api.Knowledge;
import org.defourier.api.Prediction;
import org.defourier.api.Rule;
import org.junit.jupiter.api.Test;

class PlannerTest {
  @Test
  void noRuleWithFewerNodesIsPredictedToMeetTheTolerance() {
    for (ErrorModel model : List.of(new ResidueModel(), new PublishedModel())) {
      Planner planner = Planner.of(model, PHI2, F1.at(2));
      Rule rule = planner.smallestRule(1e-6);
      assertThat(planner.predict(rule).total()).isLessThanOrEqualTo(1e-6);
      for (int rung = 0; rung <= 96; rung++) {
        for (int m = 0; m <= rule.size() - 2; m++) {
          Rule smaller = new Rule(Math.pow(2, -rung / 32.0), m, rule.size() - 2 - m);
          assertThat(planner.predict(smaller).total()).as("%s", smaller).isGreaterThan(1e-6);
        }
      }
    }
  }

  @Test
  void takesThePapersRuleWhereThereIsOne() {
    assertThat(Planner.of(new ResidueModel(), PHI2, F1.at(1)).balancedRule(20))
        .isEqualTo(PaperFormulas.of(PHI2).orElseThrow().rule(20, Math.PI / 2));
  }

  @Test
  void balancesTheThreeErrorsForAnyOtherTransform() {
    Planner planner = Planner.of(new ResidueModel(), OTHER, F1.at(1));
    Rule rule = planner.balancedRule(20);
    Prediction parts = planner.predict(rule);
    assertThat(rule.n()).isEqualTo(20);
    assertThat(parts.right() / parts.discretization()).isBetween(1.0, 5.0);
    assertThat(parts.left() / parts.right()).isBetween(0.01, 1.0);
    assertThat(Math.abs(F1.sum(OTHER, rule, 1) - Cases.lorentz(1))).isLessThan(parts.total());
  }

  @Test
  void namesTheLimitWhenNoRuleIsLargeEnough() {
    Knowledge needle = new Knowledge(Kernel.COS, 1, List.of(Cases.pole(1, 1e-7, 0, -0.5)), 1e7);
    assertThatExceptionOfType(NoPlanException.class)
        .isThrownBy(() -> Planner.of(new ResidueModel(), PHI2, needle).smallestRule(1e-9))
        .withMessageContaining("1 million nodes");
  }
}
