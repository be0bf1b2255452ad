package org.defourier.transform;

import static org.defourier.transform.TransformTuning.*;

import org.defourier.api.BesselKernel;
import org.defourier.bessel.BesselFunction;

/**
 * The envelope of J_ν or j_l. At a positive order it rises to the turning point t = ν, and falls.
 */
final class BesselEnvelope extends Envelope {
  /** No |J_ν| is above this times ν^(−1/3) (Landau, 2000). */
  private static final double LANDAU = 0.675;

  private final BesselFunction function;
  private final double nu;
  private final double peak;

  /** The leading term at t = 2. */
  private final double scale;

  BesselEnvelope(BesselKernel kernel) {
    super(kernel.order());
    function = new BesselFunction(kernel);
    nu = function.nu();
    peak = nu > 0 ? Math.min(1, LANDAU / Math.cbrt(nu)) : 1;
    scale = function.leadingTerm(2);
  }

  /** Near ν = −1, the second term of the series outgrows the first. */
  @Override
  public double leading(double t) {
    return scale * Math.pow(t / 2, order()) * Math.max(1, -function.seriesRatio(1, t));
  }

  @Override
  public double bound(double low, double high) {
    if (order() == 0) {
      return low <= 1 ? 1 : falling(low);
    }
    if (order() < 0) {
      return low >= 1 ? falling(low) : negative(low, Math.min(high, 1));
    }
    double t = low > nu ? low : Math.min(high, nu);
    return t > nu ? falling(t) : t > 0 ? rising(t) : 0;
  }

  private double negative(double low, double high) {
    return Math.min(leading(low), leading(high) / (1 + nu)) + Math.sqrt(high);
  }

  /** The modulus of the Hankel function, by Debye's leading term. */
  private double falling(double t) {
    double reduced = nu > 0 ? Math.sqrt(t - nu) * Math.sqrt(t + nu) : t;
    return Math.min(peak, Math.sqrt(2 / Math.PI / reduced)) * factor(t);
  }

  /** DLMF 10.14.5. */
  private double rising(double t) {
    double z = t / nu;
    double root = Math.sqrt(1 - z * z);
    double fall = Math.exp(nu * (root + Math.log(z / (1 + root))));
    return fall * Math.min(peak, 1 / Math.sqrt(2 * Math.PI * nu * root)) * factor(t);
  }

  private double factor(double t) {
    return function.spherical() ? Math.sqrt(Math.PI / 2 / t) : 1;
  }

  @Override
  public double decay() {
    return function.decay();
  }

  @Override
  public double steepness() {
    return SINGULARITY + Math.abs(nu);
  }

  @Override
  public double settled() {
    return nu > QUICK_ORDER ? 3 * nu + nu * nu / UNRESOLVED_LAG : 0;
  }

  @Override
  public double asymptotic() {
    return nu * nu / 2;
  }

  @Override
  public double roughness() {
    return 2 + Math.abs(nu) / ORDERS_PER_ROUNDING;
  }
}
