package org.defourier.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A plugin that predicts the error of a rule from what is known of f, without sampling it.
 *
 * <p>The selector {@code apriori} searches the predictions for the smallest rule that meets the
 * tolerance. It expects the discretization part to depend on h alone and to fall with it, the left
 * part to fall as M grows, and the right part to fall as N grows.
 */
public interface ErrorModel extends Plugin {
  /** Returns whether the predictions hold for a transform. */
  boolean covers(DeTransform transform);

  /** Predicts the error of a rule built on a transform that this model covers. */
  Prediction predict(DeTransform transform, Rule rule, Knowledge known);

  /**
   * Returns a signed estimate of the discretization error at step h, integral − sum, if this model
   * has one. Users can have it added to the sum.
   */
  default OptionalDouble correction(DeTransform transform, double h, Knowledge known) {
    return OptionalDouble.empty();
  }

  /**
   * Returns the h and M that go with a given N, if this model has a formula for them. Otherwise
   * they are found by a search of its predictions.
   */
  default Optional<Rule> balancedRule(DeTransform transform, int n, Knowledge known) {
    return Optional.empty();
  }

  /** Returns this model with the given values of its {@link #settings()}. */
  default ErrorModel configured(Settings settings) {
    return this;
  }
}
