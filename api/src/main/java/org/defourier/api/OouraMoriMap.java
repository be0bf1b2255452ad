package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import org.apache.commons.numbers.complex.Complex;

/**
 * The maps with exponent u(ξ) = cξ + α(1 − exp(−ξ)) + β(exp(ξ) − 1).
 *
 * <p>φ1 has c = 0 and α = β = π, and φ2 has c = 2. An error model that holds for a certain shape
 * reads the coefficients, and so needs no plugin's name.
 */
public final class OouraMoriMap extends ExponentMap {
  private final double linear;
  private final double alpha;
  private final double beta;

  /** Creates the map with c = {@code linear} ≥ 0 and positive α and β. */
  public OouraMoriMap(double linear, double alpha, double beta) {
    checkArgument(
        linear >= 0 && alpha > 0 && beta > 0, "c must not be negative; α and β must be positive");
    this.linear = linear;
    this.alpha = alpha;
    this.beta = beta;
  }

  /** Returns c. */
  public double linear() {
    return linear;
  }

  /** Returns α, which sets the decay toward x = 0. */
  public double alpha() {
    return alpha;
  }

  /** Returns β, which sets how fast the nodes approach the zeros of the kernel. */
  public double beta() {
    return beta;
  }

  /** Returns this map in the form that serves any precision. */
  public PreciseMap precise() {
    return xi -> {
      PreciseMap.Value one = xi.constant(1);
      PreciseMap.Value grown = xi.exp();
      PreciseMap.Value weights = xi.constant(alpha).dividedBy(grown).plus(xi.constant(beta));
      PreciseMap.Value u = xi.times(linear).plus(grown.minus(one).times(weights));
      return xi.dividedBy(one.minus(u.times(-1).exp()));
    };
  }

  @Override
  protected double exponent(double xi) {
    return linear * xi - alpha * Math.expm1(-xi) + beta * Math.expm1(xi);
  }

  @Override
  protected Complex exponent(Complex xi) {
    // exp(±ξ) − 1 = ±2 sinh(ξ/2) exp(±ξ/2), which does not cancel next to 0.
    Complex half = xi.divide(2);
    Complex weights = half.negate().exp().multiply(alpha).add(half.exp().multiply(beta));
    return xi.multiply(linear).add(half.sinh().multiply(2).multiply(weights));
  }

  @Override
  protected double slope(double xi) {
    return linear + alpha * Math.exp(-xi) + beta * Math.exp(xi);
  }

  @Override
  protected double curvature(double xi) {
    return beta * Math.exp(xi) - alpha * Math.exp(-xi);
  }
}
