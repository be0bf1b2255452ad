package com.example.embedding;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.Integrals;
import org.defourier.api.Integral;

/**
 * Heston's model of a price whose variance is random too.
 *
 * @param v0 the variance now
 * @param theta the variance in the long run
 * @param kappa the rate at which the variance reverts to theta
 * @param sigma the volatility of the variance
 * @param rho the correlation of the price and the variance
 */
record Heston(double v0, double theta, double kappa, double sigma, double rho) {
  /** The number of parameters. */
  static final int SIZE = 5;

  /** Returns the transform over the log of the strike of an option's price, damped by a power. */
  Integral dampedPayoff(double damping, double years) {
    requireFiniteMoment(damping + 1);
    return Integral.ofComplex(u -> payoff(Complex.ofCartesian(damping + 1, u), years, 0).value());
  }

  /** Returns the same, and then its derivative by each parameter, all from one call. */
  Integrals dampedPayoffAndSlopes(double damping, double years) {
    requireFiniteMoment(damping + 1);
    return Integrals.ofComplex(
        1 + SIZE,
        (u, real, imaginary) -> {
          Dual payoff = payoff(Complex.ofCartesian(damping + 1, u), years, SIZE);
          for (int k = 0; k <= SIZE; k++) {
            Complex each = k == 0 ? payoff.value() : payoff.slopes().get(k - 1);
            real[k] = each.real();
            imaginary[k] = each.imag();
          }
        });
  }

  /**
   * E[(S/F)^p] / (p² − p), with so many derivatives. The mean is the characteristic function at
   * −ip, in the form that stays on the principal branch of the logarithm (Albrecher and others,
   * 2007). It does not cancel as σ → 0.
   */
  private Dual payoff(Complex p, double years, int slopes) {
    Dual now = Dual.parameter(v0, 0, slopes);
    Dual mean = Dual.parameter(theta, 1, slopes);
    Dual rate = Dual.parameter(kappa, 2, slopes);
    Dual spread = Dual.parameter(sigma, 3, slopes);
    Dual variance = spread.times(spread);
    Complex convexity = p.multiply(p.subtract(1));
    Dual b = rate.minus(Dual.parameter(rho, 4, slopes).times(spread).times(p));
    Dual d = b.times(b).minus(variance.times(convexity)).sqrt();
    Dual root = Dual.parameter(1, -1, slopes).times(convexity).over(b.plus(d));
    Dual g = root.times(variance).over(b.plus(d));
    Dual decay = d.times(-years).exp();
    Dual rise = decay.subtractFromOne();
    Dual logarithm = g.times(rise).over(g.subtractFromOne()).log1p();
    Dual longRun = root.times(years).minus(logarithm.times(2).over(variance));
    Dual present = root.times(rise).over(g.times(decay).subtractFromOne());
    Dual moment = longRun.times(rate).times(mean).plus(present.times(now)).exp();
    return moment.times(Complex.ONE.divide(convexity));
  }

  private void requireFiniteMoment(double p) {
    if (kappa - rho * sigma * p < sigma * Math.sqrt(p * (p - 1))) {
      throw new IllegalArgumentException("moment " + p + " of the price explodes under " + this);
    }
  }
}
