package org.defourier.errortheory;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Knowledge;
import org.defourier.api.Prediction;
import org.defourier.api.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Chooses rules from an error model's predictions, without sampling f.
 *
 * <p>Steps are rungs of the ladder h = 2^(−k/32), so that similar integrals share cached rules.
 */
public final class Planner {
  private static final int RUNGS_PER_OCTAVE = 32;

  /** At h = 2^−18 a million nodes span too little of the ξ axis for any tolerance. */
  private static final int LAST_RUNG = 18 * RUNGS_PER_OCTAVE;

  /** Once the discretization error is this share of the whole, a finer step only adds nodes. */
  private static final double SPENT_SHARE = 0.02;

  private final ErrorModel model;
  private final DeTransform transform;
  private final Knowledge known;

  private Planner(ErrorModel model, DeTransform transform, Knowledge known) {
    this.model = model;
    this.transform = transform;
    this.known = known;
  }

  /** Returns a planner for one integral, under a model that covers the transform. */
  public static Planner of(ErrorModel model, DeTransform transform, Knowledge known) {
    checkArgument(model.covers(transform), "%s does not cover %s", model.name(), transform.name());
    return new Planner(model, transform, known);
  }

  Knowledge known() {
    return known;
  }

  /** Returns the model's prediction for a rule. */
  public Prediction predict(Rule rule) {
    return model.predict(transform, rule, known);
  }

  /** Returns the model's signed estimate of a rule's discretization error, if it has one. */
  public OptionalDouble correction(Rule rule) {
    return model.correction(transform, rule.h(), known);
  }

  /**
   * Returns the rule with the fewest nodes whose predicted absolute error is at most {@code error}.
   *
   * @throws NoPlanException if that takes more than {@link Rule#MAX_NODES}
   */
  public Rule smallestRule(double error) {
    checkArgument(error >= 0, "the error must not be negative or NaN, but is %s", error);
    Rule best = null;
    int first = firstRung(rung -> probe(rung, 0).discretization() < error);
    for (int rung = first; rung <= Math.min(LAST_RUNG, first + RUNGS_PER_OCTAVE); rung++) {
      double spent = probe(rung, 0).discretization();
      Rule rule = spent < error ? shortestTails(step(rung), error - spent) : null;
      // Of two rules of one size, the later has the finer step, and so more margin.
      if (rule != null && (best == null || rule.size() <= best.size())) {
        best = rule;
      }
      if (spent <= SPENT_SHARE * error) {
        break;
      }
    }
    if (best == null) {
      throw new NoPlanException(
          "The error model '"
              + model.name()
              + "' predicts that no rule of up to 1 million nodes meets the tolerance.");
    }
    return best;
  }

  /**
   * Returns the rule with a given N whose three errors are alike: the model's own if it has a
   * formula, or else the one that a search finds.
   */
  public Rule balancedRule(int n) {
    return balancedRule(n, 1);
  }

  /** The same, for sums that may be good to a smaller share of their terms than doubles are. */
  Rule balancedRule(int n, double share) {
    checkArgument(n > 0 && n < Rule.MAX_NODES, "N must be from 1 to 999,999, not %s", n);
    return model
        .balancedRule(transform, n, known)
        .orElseGet(() -> balance(n, Math.min(share, Math.ulp(1.0))));
  }

  private Rule balance(int n, double rounding) {
    // Where f has died away before the right tail, nothing else would stop h from shrinking.
    double floor = rounding * Roundoff.scale(known);
    int rung =
        firstRung(
            k -> {
              Prediction parts = probe(k, n);
              return parts.discretization() <= Math.max(parts.right(), floor);
            });
    double h = step(rung);
    Prediction parts = probe(rung, n);
    double level = Math.max(floor, Math.max(parts.discretization(), parts.right()));
    int most = Math.min(longestTail(h), Rule.MAX_NODES - 1 - n);
    return new Rule(h, least(0, most, m -> predict(new Rule(h, m, n)).left() <= level), n);
  }

  /** Returns the smallest rule of step h whose two truncation errors fit a budget, if any does. */
  private @Nullable Rule shortestTails(double h, double budget) {
    // Each side needs at least what fits the whole budget. One prediction bisects both.
    int longest = longestTail(h);
    int m = longest;
    int n = longest;
    for (int stride = Integer.highestOneBit(longest); stride > 0; stride /= 2) {
      Rule trial = new Rule(h, Math.max(0, m - stride), Math.max(0, n - stride));
      Prediction parts = predict(trial);
      m = parts.left() <= budget ? trial.m() : m;
      n = parts.right() <= budget ? trial.n() : n;
    }
    int stride = 1 + (m + n) / 1000;
    while (m <= longest && n <= longest) {
      Rule rule = new Rule(h, m, n);
      Prediction parts = predict(rule);
      if (parts.left() + parts.right() <= budget) {
        return rule;
      }
      if (parts.left() > parts.right()) {
        m += stride;
      } else {
        n += stride;
      }
    }
    return null;
  }

  /** Descends by octaves, then bisects, so that no needlessly fine step is ever predicted. */
  private static int firstRung(IntPredicate fineEnough) {
    int rung = 0;
    while (rung < LAST_RUNG && !fineEnough.test(rung)) {
      rung += RUNGS_PER_OCTAVE;
    }
    return least(Math.max(0, rung - RUNGS_PER_OCTAVE + 1), rung, fineEnough);
  }

  /** Returns the least number from low to high that passes a monotone test, or else high. */
  private static int least(int low, int high, IntPredicate passes) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (passes.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return high;
  }

  private Prediction probe(int rung, int n) {
    return predict(new Rule(step(rung), 0, n));
  }

  private static int longestTail(double h) {
    return (int) Math.min(MapError.TAIL_END / h, (Rule.MAX_NODES - 1) / 2.0);
  }

  private static double step(int rung) {
    return Math.pow(2, (double) -rung / RUNGS_PER_OCTAVE);
  }
}
