package org.defourier.app.formula.analysis;

import java.util.List;
import org.defourier.api.Feature;
import org.defourier.api.Waves;
import org.jspecify.annotations.Nullable;

/**
 * A stretch in which a part of a formula has its mass.
 *
 * @param at about where |x| times the part is greatest
 * @param width the distance over which it changes much
 * @param mass the order of size of the part's integral
 * @param alive the waves that have not died there
 * @param hidden whether samples may miss it
 */
record Hump(
    Subterm part, double at, double width, double mass, List<Subterm> alive, boolean hidden) {
  /** Returns whether f still oscillates here. */
  boolean wavy() {
    return !alive.isEmpty();
  }

  /**
   * Returns a peak, from which an integrator's panels widen over every scale.
   *
   * @param waves the waves around it, if any are stated. They leave f itself only a turn or so
   */
  Feature asPeak(@Nullable Waves waves) {
    double radius = width;
    for (Waves.Wave wave : waves == null || !wavy() ? List.<Waves.Wave>of() : waves.terms()) {
      radius = Math.min(radius, 1 / Math.abs(wave.frequency()));
    }
    return new Feature.Peak(at, radius);
  }
}
