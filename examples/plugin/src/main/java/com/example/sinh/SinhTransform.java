package com.example.sinh;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.ExponentMap;
import org.defourier.api.PreciseMap;
import org.defourier.api.Setting;
import org.defourier.api.Settings;

/** φ(ξ) = ξ / (1 − exp(−K sinh ξ)) (Ooura and Mori, 1991). */
public final class SinhTransform extends ExponentMap implements DeTransform {
  private static final Setting K = new Setting("k", "6", "how fast both tails decay");

  private final double k;

  public SinhTransform() {
    this(Double.parseDouble(K.defaultValue()));
  }

  private SinhTransform(double k) {
    this.k = k;
  }

  @Override
  public String name() {
    return "sinh";
  }

  @Override
  public String description() {
    return "Ooura and Mori's 1991 map, with exponent k sinh(xi)";
  }

  @Override
  public List<Setting> settings() {
    return List.of(K);
  }

  @Override
  public DeTransform configured(Settings settings) {
    double value = settings.number(K);
    settings.require(value > 0, K, "positive");
    return new SinhTransform(value);
  }

  @Override
  public DeMap map(double h) {
    return this;
  }

  @Override
  public Optional<PreciseMap> preciseMap(double h) {
    return Optional.of(
        xi -> {
          PreciseMap.Value u = xi.exp().minus(xi.times(-1).exp()).times(k / 2);
          return xi.dividedBy(xi.constant(1).minus(u.times(-1).exp()));
        });
  }

  @Override
  protected double exponent(double xi) {
    return k * Math.sinh(xi);
  }

  @Override
  protected Complex exponent(Complex xi) {
    return xi.sinh().multiply(k);
  }

  @Override
  protected double slope(double xi) {
    return k * Math.cosh(xi);
  }

  @Override
  protected double curvature(double xi) {
    return k * Math.sinh(xi);
  }
}
