package org.defourier.errortheory;

import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Lambert W function: the solutions of w·exp(w) = z.
 *
 * <p>Branches are numbered as in Corless, Gonnet, Hare, Jeffrey and Knuth (1996). On a cut, the
 * sign of a zero imaginary part chooses the side. Newton's method is run on one of three forms of
 * the equation, whichever is well conditioned. An argument outside the domain gives NaN.
 */
public final class LambertW {
  private static final double INVERSE_E = 0.36787944117144233;

  /** 1/e − {@link #INVERSE_E}, without which z + 1/e has no digits next to the branch point. */
  private static final double INVERSE_E_REST = -1.2428753672788363e-17;

  /** Within this |ez + 1|, the series at the branch point is the better start. */
  private static final double NEAR_BRANCH_POINT = 0.7;

  /** Within this |z|, the principal branch is too small for the logarithmic form. */
  private static final double NEAR_ORIGIN = 20;

  private static final Complex NAN = Complex.ofCartesian(Double.NaN, Double.NaN);

  private LambertW() {}

  /** Returns W₀(x) ≥ −1, for x ≥ −1/e. */
  public static double w0(double x) {
    return x == Double.POSITIVE_INFINITY ? x : real(0, x);
  }

  /** Returns W₋₁(x) ≤ −1, for −1/e ≤ x ≤ 0. */
  public static double wMinus1(double x) {
    return x > 0 ? Double.NaN : real(-1, x);
  }

  /** Returns W(z) on any branch. */
  public static Complex w(int branch, Complex z) {
    Complex offset = z.add(INVERSE_E).add(INVERSE_E_REST).multiply(Math.E);
    return z.isFinite() ? solve(branch, z, z.log(), offset) : NAN;
  }

  /** Returns W(q·exp(q)) on any branch, even where that product overflows or underflows. */
  public static Complex ofProduct(int branch, Complex q) {
    if (!q.isFinite()) {
      return NAN;
    }
    if (branch == branchOf(q)) {
      return q;
    }
    // On the real axis the product is real, and is taken on the upper side of the cut.
    Complex upper = Complex.ofCartesian(q.real(), q.imag() + 0.0);
    Complex log = upper.log().add(upper).subtractImaginary(2 * Math.PI * unwinding(upper));
    Complex z = log.exp();
    Complex offset =
        upper.add(1).abs() < 1 ? branchOffset(upper.add(1)) : z.multiply(Math.E).add(1);
    return solve(branch, z, log, offset.imag() == 0 ? real(offset.real()) : offset);
  }

  /** Returns the branch n whose range holds q, so that Wₙ(q·exp(q)) = q. */
  public static int branchOf(Complex q) {
    if (q.imag() == 0) {
      return q.real() < -1 ? -1 : 0;
    }
    return (int) unwinding(q);
  }

  /** The turns by which q + log q lies outside the principal range of log(q·exp(q)). */
  private static double unwinding(Complex q) {
    return Math.ceil((q.imag() + q.arg() - Math.PI) / (2 * Math.PI));
  }

  private static double real(int branch, double x) {
    if (x <= -INVERSE_E) {
      return x == -INVERSE_E ? -1 : Double.NaN;
    }
    return w(branch, real(x)).real();
  }

  private static Complex real(double x) {
    return Complex.ofCartesian(x, 0);
  }

  /** Solves for W from z in three guises: itself, log z, and the offset ez + 1. */
  private static Complex solve(int branch, Complex z, Complex log, Complex offset) {
    if (log.real() == Double.NEGATIVE_INFINITY) {
      return branch == 0 ? z : real(Double.NEGATIVE_INFINITY);
    }
    boolean meetsPrincipal = branch == (log.imag() > 0 ? -1 : 1);
    if (offset.abs() < NEAR_BRANCH_POINT && (branch == 0 || meetsPrincipal)) {
      return nearBranchPoint(offset, branch == 0 ? 1 : -1);
    }
    if (branch == 0 && z.abs() < NEAR_ORIGIN) {
      return nearOrigin(z, offset);
    }
    return fromLogarithm(log.addImaginary(2 * Math.PI * branch));
  }

  /** Solves for δ = w + 1, starting from its series in p = ±√(2(ez + 1)). */
  private static Complex nearBranchPoint(Complex offset, int sign) {
    if (offset.abs() == 0) {
      return real(-1);
    }
    Complex p = offset.multiply(2).sqrt().multiply(sign);
    Complex start = p.multiply(11.0 / 72).subtract(1.0 / 3).multiply(p).add(1).multiply(p);
    return newton(start, d -> branchOffset(d).subtract(offset).divide(d.multiply(d.exp())))
        .subtract(1);
  }

  /** ez + 1 = 1 + (δ − 1)exp(δ) = Σ (k − 1)δ^k / k!, which cancels unless it is summed. */
  private static Complex branchOffset(Complex delta) {
    Complex sum = Complex.ZERO;
    for (int k = 32; k >= 2; k--) {
      sum = sum.add(k - 1).multiply(delta).divide(k);
    }
    return sum.multiply(delta);
  }

  /** Solves w − z·exp(−w) = 0, starting from the approximation of Iacono and Boyd (2017). */
  private static Complex nearOrigin(Complex z, Complex offset) {
    Complex y = offset.sqrt();
    Complex ratio = y.multiply(1.14956).add(1).divide(y.add(1).log().multiply(0.45495).add(1));
    Complex start = z.abs() < 0.1 ? z : ratio.log().multiply(2.036).subtract(1);
    return newton(start, w -> w.subtract(z.multiply(w.negate().exp())).divide(w.add(1)));
  }

  /** Solves w + log w = target, modulo 2πi so that an iterate may cross the cut of log. */
  private static Complex fromLogarithm(Complex target) {
    return newton(
        target.subtract(target.log()),
        w -> {
          Complex miss = w.subtract(target).add(w.log());
          double turn = Math.IEEEremainder(miss.imag(), 2 * Math.PI);
          return Complex.ofCartesian(miss.real(), turn).multiply(w.divide(w.add(1)));
        });
  }

  private static Complex newton(Complex start, UnaryOperator<Complex> step) {
    Complex w = start;
    for (int i = 0; i < 30; i++) {
      Complex change = step.apply(w);
      w = w.subtract(change);
      // Convergence is quadratic, so the next change would be lost in rounding.
      if (change.abs() <= 1e-9 * w.abs()) {
        break;
      }
    }
    return w;
  }
}
