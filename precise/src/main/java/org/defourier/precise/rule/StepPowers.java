package org.defourier.precise.rule;

import java.util.HashMap;
import java.util.Map;
import org.defourier.precise.number.Real;

/**
 * The exponentials of the multiples of a step, which every double exponential map starts from. Each
 * is the product of two that many nodes share. Not thread-safe.
 */
final class StepPowers {
  /** About the root of the number of nodes in a deep rule. */
  private static final int STRIDE = 64;

  private final Real step;
  private final Map<Double, Real> known = new HashMap<>();

  StepPowers(Real step) {
    this.step = step;
  }

  /** Returns exp(steps × step). */
  Real exp(double steps) {
    double rest = steps % STRIDE;
    return factor(steps - rest).multiply(factor(rest));
  }

  private Real factor(double steps) {
    return known.computeIfAbsent(
        steps,
        k -> step.arithmetic().transcendentals().exp(step.multiply(step.arithmetic().of(k))));
  }
}
