package org.defourier.phi2;

import java.util.List;
import java.util.Optional;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.OouraMoriMap;
import org.defourier.api.PreciseMap;
import org.defourier.api.Setting;
import org.defourier.api.Settings;

/**
 * φ2(ξ) = ξ / (1 − exp(−2ξ − α(1 − exp(−ξ)) − β(exp(ξ) − 1))) (Ooura and Mori, 1999).
 *
 * <p>α shrinks with h, which keeps the poles of f away from the real ξ axis as h → 0.
 */
public final class Phi2 implements DeTransform {
  private static final Setting ALPHA =
      new Setting("alpha", "", "decay toward x = 0, below beta; follows from h unless set");
  private static final Setting BETA =
      new Setting("beta", "0.25", "decay toward infinity, between 0 and 1");

  /** NaN when α follows from h. */
  private final double alpha;

  private final double beta;

  /** Creates the map with Ooura and Mori's suggested α and β. */
  public Phi2() {
    this(Double.NaN, Double.parseDouble(BETA.defaultValue()));
  }

  private Phi2(double alpha, double beta) {
    this.alpha = alpha;
    this.beta = beta;
  }

  @Override
  public String name() {
    return "phi2";
  }

  @Override
  public String description() {
    return "Ooura and Mori's robust map, whose strip of analyticity does not shrink with h";
  }

  @Override
  public List<Setting> settings() {
    return List.of(ALPHA, BETA);
  }

  @Override
  public DeTransform configured(Settings settings) {
    double b = settings.number(BETA);
    settings.require(b > 0 && b < 1, BETA, "between 0 and 1");
    if (!settings.has(ALPHA)) {
      return new Phi2(Double.NaN, b);
    }
    double a = settings.number(ALPHA);
    settings.require(a > 0 && a < b, ALPHA, "between 0 and beta = " + b);
    return new Phi2(a, b);
  }

  @Override
  public DeMap map(double h) {
    return mapFor(h);
  }

  @Override
  public Optional<PreciseMap> preciseMap(double h) {
    return Optional.of(mapFor(h).precise());
  }

  private OouraMoriMap mapFor(double h) {
    double tau = Math.PI / h;
    double suggested = beta / Math.sqrt(1 + tau * Math.log1p(tau) / (4 * Math.PI));
    return new OouraMoriMap(2, Double.isNaN(alpha) ? suggested : alpha, beta);
  }
}
