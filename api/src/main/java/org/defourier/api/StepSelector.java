package org.defourier.api;

import java.util.Optional;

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
   * Throws {@link IllegalArgumentException} if it cannot work with these. The builder calls this,
   * so that a wrong combination is refused before any integral.
   */
  default void check(DeTransform transform, Optional<ErrorModel> errorModel, Tolerance tolerance) {}

  /**
   * Returns whether it can choose rules for a Bessel kernel. If so, it reads {@link
   * HalfLine#anyKernel()}, and {@link HalfLine#sum} applies that kernel's rules. If not, the
   * integrator refuses the request.
   */
  default boolean covers(BesselKernel kernel) {
    return false;
  }

  /** Returns the name of the transform that it runs on, unless the user names another. */
  default Optional<String> preferredTransform() {
    return Optional.empty();
  }

  /** Returns the name of the error model that it uses, unless the user names another. */
  default Optional<String> preferredErrorModel() {
    return Optional.empty();
  }

  /**
   * Returns whether it reads a half-line's error model, poles or bound. If not, the command line
   * tells a user who gives one of them that it has no effect.
   */
  default boolean usesErrorTheory() {
    return true;
  }

  /**
   * Returns whether panels may stand in for it where they cost less: in a sweep, and where an
   * integral would take more than two half-lines.
   */
  default boolean defersToPanels() {
    return false;
  }

  /** Returns whether a sweep applies the rule chosen at its smallest |ω| to every frequency. */
  default boolean sweepsWithOneRule() {
    return false;
  }
}
