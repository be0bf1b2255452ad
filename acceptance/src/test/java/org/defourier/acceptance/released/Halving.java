package org.defourier.acceptance.released;

import org.defourier.api.HalfLine;
import org.defourier.api.Rule;
import org.defourier.api.Selection;
import org.defourier.api.StepSelector;

/** Halves h until two sums agree. */
public final class Halving implements StepSelector {
  @Override
  public String name() {
    return "old-selector";
  }

  @Override
  public Selection select(HalfLine line) {
    double previous = Double.NaN;
    for (int perUnit = 2; perUnit <= 256; perUnit *= 2) {
      Rule rule = new Rule(1.0 / perUnit, 9 * perUnit, 6 * perUnit);
      double sum = line.sum(rule);
      double change = Math.abs(sum - previous);
      if (change <= line.tolerance().at(sum)) {
        return Selection.unverified(rule, sum, change);
      }
      previous = sum;
    }
    return Selection.failed("no two sums agreed.");
  }
}
