package org.defourier.causal;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.defourier.api.Integral;
import org.defourier.app.formula.Formula;

/**
 * The kernel of one of the Kramers-Kronig relations. It is (2/π) n / (x² − ω²), where the numerator
 * n is x or −ω, and so also (±1/(x − ω) + 1/(x + ω))/π.
 */
enum Relation {
  GIVEN_IMAGINARY("2/pi*x*f(x)/((x-w)*(x+w))", 1),
  GIVEN_REAL("-2/pi*w*f(x)/((x-w)*(x+w))", -1);

  /** A principal value weighs f by about this much over ω. */
  private static final double WEIGHT_AT_POLE = 10;

  /** The integrand at the frequency w. */
  private final String formula;

  /** The sign of 1/(x − ω), which is also the parity of the result in ω. */
  final int sign;

  Relation(String formula, int sign) {
    this.formula = formula;
    this.sign = sign;
  }

  /** Returns the principal value that gives the other part at one frequency. */
  Integral at(double omega, RealIntegral f) {
    double size = omega == 0 ? 1 : WEIGHT_AT_POLE / Math.abs(omega);
    return withPole(f.times(x -> kernel(x, omega), size, omega == 0 ? 1 : Math.abs(omega)), omega);
  }

  /** Returns the same as a formula, which the integrator can take to any number of digits. */
  Integral at(Number omega, Formula f, UnaryOperator<Integral> facts) {
    Formula weighted = f.within(formula, Map.of("w", omega));
    return withPole(facts.apply(weighted.integral()), omega.doubleValue());
  }

  private static Integral withPole(Integral weighted, double omega) {
    return omega == 0 ? weighted : weighted.principalValue(Math.abs(omega));
  }

  double kernel(double x, double omega) {
    return kernel(x, x - omega, omega);
  }

  /** Takes x − ω from a caller who has it to more digits than x itself. */
  double kernel(double x, double distance, double omega) {
    return 2 / Math.PI * (sign > 0 ? x : -omega) / (distance * (x + omega));
  }

  /** Returns the factor of (2/π) n that depends on x. */
  double factorIn(double x) {
    return sign > 0 ? x : 1;
  }

  /** Returns the rest of (2/π) n. */
  double factorAt(double omega) {
    return 2 / Math.PI * (sign > 0 ? 1 : -omega);
  }
}
