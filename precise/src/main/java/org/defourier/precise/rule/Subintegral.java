package org.defourier.precise.rule;

import org.defourier.api.DeTransform;
import org.defourier.precise.expression.Expr;

/**
 * One integral over t > 0 that a single rule can take. Its t is the distance from a cut, so that a
 * node may come as close to the cut as it needs to.
 *
 * @param integrand g, as a function of t = scale × u, where u is the variable of the family
 * @param copies how many values of f one value of g takes
 * @param radians how far g turns over its range, which the step must resolve
 * @param limit the t beyond which g does not hold
 */
public record Subintegral(
    RuleFamily family, Expr integrand, Expr scale, int copies, double radians, double limit) {
  /** Returns the integral of g over (0, length). */
  public static Subintegral finite(Expr g, Expr length, int copies, double frequency) {
    Expr mean = g.plus(g.at(length.minus(Expr.VARIABLE))).times(0.5);
    double radians = frequency * length.roughly();
    return new Subintegral(
        new RuleFamily.TanhSinh(), mean, length, 2 * copies, radians, Double.POSITIVE_INFINITY);
  }

  /** Returns the integral over (0, ∞) of a g that does not oscillate. */
  public static Subintegral steady(Expr g, int copies, double scale) {
    return new Subintegral(
        new RuleFamily.ExpSinh(), g, Expr.of(scale), copies, 0, Double.POSITIVE_INFINITY);
  }

  /** Returns what the end at t = 0 gives to the integral of g cos ct, or of g sin ct. */
  public static Subintegral wave(
      DeTransform transform, boolean sine, Expr g, Expr c, double limit) {
    return new Subintegral(
        new RuleFamily.Fourier(transform, sine), g, Expr.ONE.over(c), 1, 0, limit);
  }

  public Subintegral withIntegrand(Expr other) {
    return new Subintegral(family, other, scale, copies, radians, limit);
  }
}
