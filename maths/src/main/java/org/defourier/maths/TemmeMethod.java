package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/**
 * K_μ(z) and K_{μ+1}(z) for |μ| ≤ 1/2 and Re z ≥ 0, by the two methods of Temme (J. Comput. Phys.
 * 19, 1975). A real z starts the recurrence of K, and an imaginary one that of J and Y.
 */
final class TemmeMethod {
  /** The series cancels beyond this |z|, and the recurrence is slow below it. */
  private static final double SERIES_END = 2;

  /** The even Taylor coefficients of 1/Γ(1 + μ). */
  private static final double[] EVEN = {
    1.0,
    -0.6558780715202539,
    0.16653861138229148,
    -0.009621971527876973,
    -0.0011651675918590652,
    0.0001280502823881162,
    -1.2504934821426706e-06,
    -2.056338416977607e-07,
    5.002007644469223e-09,
    1.0434267116911005e-10,
    -3.696805618642206e-12
  };

  /** The odd ones. */
  private static final double[] ODD = {
    0.5772156649015329,
    -0.04200263503409524,
    -0.04219773455554433,
    0.0072189432466631,
    -0.00021524167411495098,
    -2.013485478078824e-05,
    1.133027231981696e-06,
    6.116095104481416e-09,
    -1.18127457048702e-09,
    7.782263439905071e-12,
    5.100370287454476e-13
  };

  private TemmeMethod() {}

  /** K_μ(z) and zK_{μ+1}(z), of which neither overflows at a small z. */
  record Start(Complex value, Complex zTimesNext) {}

  static Start start(double mu, Complex z) {
    return z.abs() <= SERIES_END && Math.abs(mu) != 0.5 ? series(mu, z) : recurrence(mu, z);
  }

  /** Sums K_μ = Σ c_k f_k and zK_{μ+1} = 2 Σ c_k (p_k − k f_k), with c_k = (z²/4)^k/k!. */
  private static Start series(double mu, Complex z) {
    double even = Horner.evaluate(EVEN, mu * mu);
    double odd = Horner.evaluate(ODD, mu * mu);
    Complex log = z.log().subtractFrom(Math.log(2));
    Complex sigma = log.multiply(mu);
    Complex sinhOverMu = sigma.norm() < 0x1p-60 ? log : sigma.sinh().divide(mu);
    double plus = even + mu * odd;
    double minus = even - mu * odd;
    Complex f = sinhOverMu.multiply(even).subtract(sigma.cosh().multiply(odd)).divide(plus * minus);
    Complex p = sigma.exp().divide(2 * plus);
    Complex q = sigma.negate().exp().divide(2 * minus);
    Complex quarter = z.multiply(z).divide(4);
    Complex c = Complex.ONE;
    Complex value = f;
    Complex next = p;
    for (int k = 1; c.norm() > 0x1p-100; k++) {
      f = f.multiply(k).add(p).add(q).divide(k * k - mu * mu);
      p = p.divide(k - mu);
      q = q.divide(k + mu);
      c = c.multiply(quarter).divide(k);
      value = value.add(c.multiply(f));
      next = next.add(c.multiply(p.subtract(f.multiply(k))));
    }
    return new Start(value, next.multiply(2));
  }

  /**
   * Runs Miller's recurrence down the terms u_n of a series in the confluent functions U(μ + 1/2 +
   * n, 2μ + 1, 2z), whose sum is known. With a_n = (n + 1/2)² − μ², they obey a_{n−1} u_{n−1} = n
   * (2(n + z) u_n − (n + 1) u_{n+1}), and fall at least as exp(−2√(n|z|)).
   */
  private static Start recurrence(double mu, Complex z) {
    double a0 = 0.25 - mu * mu;
    double zRe = z.getReal();
    double zIm = z.getImaginary();
    double re = 1;
    double im = 0;
    double aboveRe = 0;
    double aboveIm = 0;
    double sumRe = 0;
    double sumIm = 0;
    for (int n = a0 == 0 ? 1 : 10 + (int) (300 / z.abs()); n >= 1; n--) {
      sumRe += re;
      sumIm += im;
      // The last step yields a_0 u_0, as a_0 may be 0.
      double scale = n == 1 ? 1 : n / ((n - 0.5) * (n - 0.5) - mu * mu);
      double belowRe = scale * (2 * ((n + zRe) * re - zIm * im) - (n + 1) * aboveRe);
      double belowIm = scale * (2 * ((n + zRe) * im + zIm * re) - (n + 1) * aboveIm);
      aboveRe = re;
      aboveIm = im;
      re = belowRe;
      im = belowIm;
    }
    Complex overFirst = Complex.ofCartesian(a0, 0).divide(Complex.ofCartesian(re, im));
    Complex sum = Complex.ofCartesian(sumRe, sumIm).multiply(overFirst).add(1);
    Complex ratio = Complex.ofCartesian(aboveRe, aboveIm).multiply(overFirst);
    Complex value =
        z.negate().exp().multiply(Math.sqrt(Math.PI / 2)).divide(z.sqrt().multiply(sum));
    return new Start(value, value.multiply(z.add(mu + 0.5).subtract(ratio)));
  }
}
