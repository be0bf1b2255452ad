package org.defourier.errortheory;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Math.PI;

import java.util.Optional;
import org.defourier.api.DeTransform;
import org.defourier.api.OouraMoriMap;
import org.defourier.api.Rule;

/**
 * The bounds, steps and rates of sections 2 and 4 of the paper, as printed, for φ1 or φ2.
 *
 * <p>Throughout, θ in (0, π] is the modulus of the argument of the pole of f that limits the
 * convergence, and C bounds |f| on [0, ∞).
 */
public final class PaperFormulas {
  private final DeTransform transform;
  private final boolean first;

  /** The exponent of either map grows like 2β sinh ξ on the right: for φ1, β = π. */
  private final double beta;

  private PaperFormulas(DeTransform transform, boolean first, double beta) {
    this.transform = transform;
    this.first = first;
    this.beta = beta;
  }

  /** Returns the formulas for a transform whose map has the coefficients of φ1 or of φ2. */
  public static Optional<PaperFormulas> of(DeTransform transform) {
    if (!(transform.map(1) instanceof OouraMoriMap map)) {
      return Optional.empty();
    }
    boolean first = map.linear() == 0 && map.alpha() == PI && map.beta() == PI;
    boolean second = map.linear() == 2 && map.alpha() < map.beta() && map.beta() < 1;
    return first || second
        ? Optional.of(new PaperFormulas(transform, first, map.beta()))
        : Optional.empty();
  }

  /**
   * Returns Theorem 2's bound on the discretization error, N·exp(−πd/h) / (2 sinh(πd/h)).
   *
   * @param d the half-width of a strip around the real axis in which the summand is analytic
   * @param norm N(f, d), the integral of the summand's modulus along both edges of the strip
   */
  public static double stripBound(double d, double norm, double h) {
    checkArgument(d > 0 && norm >= 0 && h > 0, "d and h must be positive, and N not negative");
    return norm / Math.expm1(2 * PI * d / h);
  }

  /**
   * Returns the residue estimate of the discretization error, 4π|ρ₀|·exp(−2πd/h).
   *
   * @param d the distance from the real axis to the summand's nearest pole
   * @param residue |ρ₀|. For a Fourier integral ρ₀ is Res(f, z₀)·K(ωz₀), kernel included.
   */
  public static double residueEstimate(double d, double residue, double h) {
    checkArgument(d > 0 && residue >= 0 && h > 0, "d and h must be positive, and ρ not negative");
    return 4 * PI * residue * Math.exp(-2 * PI * d / h);
  }

  /** Returns Ooura and Mori's estimate of d as h → 0: θ/ln(π/h) for φ1, and θ/2 for φ2. */
  public double poleDistance(double theta, double h) {
    checkAngle(theta);
    checkArgument(h > 0 && h < PI, "h must lie between 0 and π, not %s", h);
    return theta / (first ? Math.log(PI / h) : 2);
  }

  /**
   * Returns the rule that gives the three errors one exponent. For φ1, h* = (2/N)·W₀(√(Nθ/2)) and M
   * = N. For φ2, h̄ = W₀(Nπθ/β)/N and M = ⌈N − ln(α/β)/h̄⌉.
   */
  public Rule rule(int n, double theta) {
    checkAngle(theta);
    checkArgument(n > 0, "N must be positive, not %s", n);
    if (first) {
      return new Rule(2.0 / n * LambertW.w0(Math.sqrt(n * theta / 2)), n, n);
    }
    double h = LambertW.w0(n * PI * theta / beta) / n;
    return new Rule(h, (int) Math.ceil(n - Math.log(alpha(h) / beta) / h), n);
  }

  /** Returns (πC/ω)·M·exp(−u), with u = 2π sinh Mh for φ1 and α·exp(Mh) for φ2. */
  public double leftTruncation(Rule rule, double bound, double omega) {
    double reach = rule.m() * rule.h();
    double exponent = first ? 2 * PI * Math.sinh(reach) : alpha(rule.h()) * Math.exp(reach);
    // The bound is asymptotic in M. Taken literally, it would promise no error at M = 0.
    return PI * Math.max(rule.m(), 1) * Math.exp(-exponent) * bound / omega;
  }

  /** Returns (τ²C / 2βω)·exp(−2β sinh Nh), with β = π for φ1. */
  public double rightTruncation(Rule rule, double bound, double omega) {
    double tau = PI / rule.h();
    double decay = Math.exp(-2 * beta * Math.sinh(rule.n() * rule.h()));
    return tau * tau / (2 * beta) * decay * bound / omega;
  }

  /**
   * Returns how the error of {@link #rule} decays with its L nodes, up to a constant: (L/ln L)²
   * times exp(−πθL/ln²L) for φ1, or times exp(−2πθL/(5 ln L)) for φ2.
   */
  public double asymptoticRate(int nodes, double theta) {
    checkAngle(theta);
    checkArgument(nodes > 1, "the rate needs more than one node, not %s", nodes);
    double log = Math.log(nodes);
    double ratio = nodes / log;
    return ratio * ratio * Math.exp(-PI * theta * ratio * (first ? 1 / log : 0.4));
  }

  private double alpha(double h) {
    return ((OouraMoriMap) transform.map(h)).alpha();
  }

  private static void checkAngle(double theta) {
    checkArgument(theta > 0 && theta <= PI, "θ must lie in (0, π], not %s", theta);
  }
}
