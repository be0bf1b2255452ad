package org.defourier.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.defourier.api.HalfLine;
import org.defourier.api.Rule;
import org.defourier.errortheory.Apriori;
import org.defourier.errortheory.NoPlanException;
import org.defourier.errortheory.Plan;

/** The errors of one transform's rules as they grow. The points stay if the budget runs out. */
final class ErrorCurve {
  /** An error changes sign as the rule grows, so it can meet the goal once by chance. */
  private static final int HITS_TO_STOP = 2;

  /** One rule's errors: true, predicted, and true once corrected. Those unknown are NaN. */
  record RuleErrors(Rule rule, double error, double predicted, double corrected) {}

  private final String transform;
  private final TrueValue truth;
  private final List<RuleErrors> points = new ArrayList<>();
  private Optional<String> whyUnpredicted = Optional.empty();

  ErrorCurve(String transform, TrueValue truth) {
    this.transform = transform;
    this.truth = truth;
  }

  String transform() {
    return transform;
  }

  List<RuleErrors> points() {
    return points;
  }

  Optional<String> whyUnpredicted() {
    return whyUnpredicted;
  }

  /** Applies the theory's rules, or rules that need no theory if f shows no poles. */
  void measure(Apriori selector, HalfLine line) {
    double goal = Math.max(line.tolerance().at(truth.result().value()), truth.accuracy());
    try {
      for (Plan plan : selector.series(line, goal)) {
        add(line, plan.rule(), plan.error(), plan.correction().orElse(Double.NaN));
      }
    } catch (NoPlanException e) {
      if (!line.poles().isEmpty()) {
        throw e;
      }
      whyUnpredicted = Optional.of(e.reason());
      measureBlindly(selector.blindSeries(line), line, goal);
    }
  }

  private void measureBlindly(List<Rule> rules, HalfLine line, double goal) {
    int hits = 0;
    for (int i = 0; i < rules.size() && hits < HITS_TO_STOP; i++) {
      RuleErrors point = add(line, rules.get(i), Double.NaN, Double.NaN);
      hits = point.error() <= goal ? hits + 1 : 0;
    }
  }

  private RuleErrors add(HalfLine line, Rule rule, double predicted, double correction) {
    double error = truth.errorOf(rule, line);
    RuleErrors point =
        new RuleErrors(rule, Math.abs(error), predicted, Math.abs(error - correction));
    points.add(point);
    return point;
  }
}
