package com.example.embedding;

import org.apache.commons.numbers.complex.Complex;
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
  /** Returns the transform over the log of the strike of an option's price, damped by a power. */
  Integral dampedPayoff(double damping, double years) {
    requireFiniteMoment(damping + 1);
    return Integral.ofComplex(
        u -> {
          Complex p = Complex.ofCartesian(damping + 1, u);
          return moment(p, years).divide(p.multiply(p.subtract(1)));
        });
  }

  /**
   * E[(S/F)^p], the characteristic function at −ip, in the form that stays on the principal branch
   * of the logarithm (Albrecher and others, 2007). It does not cancel as σ → 0.
   */
  private Complex moment(Complex p, double years) {
    double variance = sigma * sigma;
    Complex convexity = p.multiply(p.subtract(1));
    Complex b = p.multiply(-rho * sigma).add(kappa);
    Complex d = b.multiply(b).subtract(convexity.multiply(variance)).sqrt();
    Complex root = convexity.divide(b.add(d));
    Complex g = root.multiply(variance).divide(b.add(d));
    Complex decay = d.multiply(-years).exp();
    Complex rise = decay.subtractFrom(1);
    Complex logarithm = log1p(g.multiply(rise).divide(g.subtractFrom(1)));
    Complex longRun = root.multiply(years).subtract(logarithm.multiply(2 / variance));
    Complex present = root.multiply(rise).divide(g.multiply(decay).subtractFrom(1));
    return longRun.multiply(kappa * theta).add(present.multiply(v0)).exp();
  }

  private void requireFiniteMoment(double p) {
    if (kappa - rho * sigma * p < sigma * Math.sqrt(p * (p - 1))) {
      throw new IllegalArgumentException("moment " + p + " of the price explodes under " + this);
    }
  }

  private static Complex log1p(Complex z) {
    return Complex.ofCartesian(Math.log1p(2 * z.real() + z.norm()) / 2, z.add(1).arg());
  }
}
