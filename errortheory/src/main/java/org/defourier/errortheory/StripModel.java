package org.defourier.errortheory;

import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Knowledge;
import org.defourier.api.Prediction;
import org.defourier.api.Rule;

/** Another model's truncation errors, with the strip bound as the discretization error. */
record StripModel(ErrorModel tails, double d, double norm) implements ErrorModel {
  @Override
  public String name() {
    return tails.name();
  }

  @Override
  public boolean covers(DeTransform transform) {
    return tails.covers(transform);
  }

  @Override
  public Prediction predict(DeTransform transform, Rule rule, Knowledge known) {
    Prediction parts = tails.predict(transform, rule, known);
    return new Prediction(PaperFormulas.stripBound(d, norm, rule.h()), parts.left(), parts.right());
  }
}
