package org.defourier.acceptance.released;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.ExponentMap;
import org.defourier.api.Setting;
import org.defourier.api.Settings;

/** The map with the exponent k sinh ξ. */
public final class SinhMap extends ExponentMap implements DeTransform {
  private static final Setting K = new Setting("k", "6", "the rate of decay");

  private final double k;

  public SinhMap() {
    this(6);
  }

  private SinhMap(double k) {
    this.k = k;
  }

  @Override
  public String name() {
    return "old-map";
  }

  @Override
  public List<Setting> settings() {
    return List.of(K);
  }

  @Override
  public DeTransform configured(Settings settings) {
    return new SinhMap(settings.number(K));
  }

  @Override
  public DeMap map(double h) {
    return this;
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
