package org.defourier.causal;

/**
 * The kernel of one of the Kramers-Kronig relations. It is (2/π) n / (x² − ω²), where the numerator
 * n is x or −ω, and so also (±1/(x − ω) + 1/(x + ω))/π.
 */
enum Relation {
  GIVEN_IMAGINARY("2/pi*x*f(x)/((x-w)*(x+w))", 1),
  GIVEN_REAL("-2/pi*w*f(x)/((x-w)*(x+w))", -1);

  /** The integrand at the frequency w. */
  final String formula;

  /** The sign of 1/(x − ω), which is also the parity of the result in ω. */
  final int sign;

  Relation(String formula, int sign) {
    this.formula = formula;
    this.sign = sign;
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
