package org.defourier.phi1;

import java.util.Optional;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.OouraMoriMap;
import org.defourier.api.PreciseMap;

/** φ1(ξ) = ξ / (1 − exp(−2π sinh ξ)) (Ooura and Mori, 1991). */
public final class Phi1 implements DeTransform {
  private static final OouraMoriMap MAP = new OouraMoriMap(0, Math.PI, Math.PI);

  @Override
  public String name() {
    return "phi1";
  }

  @Override
  public String description() {
    return "Ooura and Mori's first map, with exponent 2 pi sinh(xi)";
  }

  @Override
  public DeMap map(double h) {
    return MAP;
  }

  @Override
  public Optional<PreciseMap> preciseMap(double h) {
    return Optional.of(MAP.precise());
  }
}
