package org.defourier.api;

/** A plugin that predicts the error of a rule from what is known of f, without sampling it. */
public interface ErrorModel extends Plugin {
  /** Returns whether the predictions hold for a transform. */
  boolean covers(DeTransform transform);

  /** Returns this model with the given values of its {@link #settings()}. */
  default ErrorModel configured(Settings settings) {
    return this;
  }
}
