package org.defourier.acceptance.released;

import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Knowledge;
import org.defourier.api.Prediction;
import org.defourier.api.Rule;
import org.defourier.api.SimplePole;

/** A cautious model that reads the first pole, and takes for granted that there is one. */
public final class NearestPole implements ErrorModel {
  @Override
  public String name() {
    return "old-model";
  }

  @Override
  public boolean covers(DeTransform transform) {
    return true;
  }

  @Override
  public Prediction predict(DeTransform transform, Rule rule, Knowledge known) {
    double h = rule.h();
    DeMap map = transform.map(h);
    SimplePole pole = known.poles().get(0);
    double scale = known.bound() * Math.PI / (h * known.omega());
    return new Prediction(
        4 * Math.PI * pole.residue().abs() * Math.exp(-pole.location().arg() / h),
        scale * map.value(-rule.m() * h),
        scale * Math.PI * map.excess(rule.n() * h));
  }
}
