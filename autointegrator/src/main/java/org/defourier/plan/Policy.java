package org.defourier.plan;

import org.defourier.SweepMode;
import org.defourier.api.StepSelector;
import org.defourier.api.Tolerance;

/**
 * All that an integrator was built with, which each of its requests runs under.
 *
 * @param strategy how rules are chosen
 * @param tolerance the accuracy asked for
 * @param accuracy what is asked besides the tolerance
 * @param budget the most evaluations of f for one integral
 * @param sweep how the frequencies of a sweep are computed
 */
public record Policy(
    Strategy strategy, Tolerance tolerance, Accuracy accuracy, long budget, SweepMode sweep) {
  /** Up to this many frequencies, rules take less time than one fit, and about its evaluations. */
  private static final int FEW_FREQUENCIES = 4;

  /** Returns whether so many frequencies take one fit, even where the rule suits f. */
  public boolean sharesFit(int frequencies) {
    return switch (sweep) {
      case SHARED -> frequencies > 1;
      case SINGLE -> false;
      case AUTO -> frequencies > FEW_FREQUENCIES && !strategy.insisted();
    };
  }

  /** Returns this policy with another tolerance. */
  public Policy with(Tolerance other) {
    return new Policy(strategy, other, accuracy, budget, sweep);
  }

  /** Returns this policy with another selector. */
  public Policy with(StepSelector other) {
    return new Policy(strategy.with(other), tolerance, accuracy, budget, sweep);
  }

  /** Returns this policy with another mode for sweeps. */
  public Policy with(SweepMode other) {
    return new Policy(strategy, tolerance, accuracy, budget, other);
  }
}
