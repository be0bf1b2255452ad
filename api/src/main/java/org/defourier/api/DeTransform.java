package org.defourier.api;

import java.util.Optional;

/**
 * A plugin that supplies the change of variable x = τφ(ξ)/ω, with τ = π/h.
 *
 * <p>Most maps have the form ξ / (1 − exp(−u(ξ))). For those, return an {@link ExponentMap}.
 */
public interface DeTransform extends Plugin {
  /** Returns the map φ for rules of step h. Most maps do not depend on it. */
  DeMap map(double h);

  /**
   * Returns the same map in a form that serves any precision. A transform that has none cannot give
   * a number of digits, and its integrals stay in doubles.
   */
  default Optional<PreciseMap> preciseMap(double h) {
    return Optional.empty();
  }

  /** Returns this transform with the given values of its {@link #settings()}. */
  default DeTransform configured(Settings settings) {
    return this;
  }
}
