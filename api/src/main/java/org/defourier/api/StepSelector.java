package org.defourier.api;

import java.util.Map;

/**
 * A plugin that chooses the rule for a half-line integral.
 *
 * <p>The integrator reduces every request to real cosine and sine integrals over [0, ∞) with ω > 0,
 * and hands each to the selector. Finite pieces, and ω = 0, have no such rule and go to panels.
 */
public interface StepSelector extends Plugin {
  /** Chooses a rule, and reports its sum. Exceptions from {@code line} must be left to pass. */
  Selection select(HalfLine line);

  /** Returns this selector with the given values of its {@link #settings()}. */
  default StepSelector configured(Settings settings) {
    return this;
  }

  /**
   * Returns the plugins that it runs on unless the user names others, under the keys {@code
   * transform} and {@code error-model}.
   */
  default Map<String, String> defaults() {
    return Map.of();
  }

  /** Returns whether a sweep applies the rule chosen at its smallest |ω| to every frequency. */
  default boolean sweepsWithOneRule() {
    return false;
  }
}
