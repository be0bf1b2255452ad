package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.BESIDE_POLE;
import static org.defourier.app.formula.analysis.Tuning.CAREFUL_DEPTH;
import static org.defourier.app.formula.analysis.Tuning.NEAREST_PROBE;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.ArrayFunction;
import org.defourier.api.ComplexArrayFunction;
import org.defourier.api.Integrand;
import org.defourier.api.internal.Analytic;
import org.defourier.api.internal.ComplexArrays;
import org.defourier.app.formula.tree.ComplexMath;
import org.defourier.app.formula.tree.Op;
import org.defourier.maths.ArrayMath;

/**
 * Evaluates a term again, in {@link Extended} numbers, where plain doubles fail it:
 *
 * <ul>
 *   <li>where they give ∞ or NaN, as for u²⁰ exp(−u) at u = 1e20;
 *   <li>next to a pole, where a divisor such as x² − a² cancels;
 *   <li>all along a side of 0 on which a part silently overflows or underflows while the whole
 *       matters.
 * </ul>
 *
 * <p>Where that gives no value either, the plain one stands.
 */
final class Careful {
  private final Tape tape;
  private final double[] poles;
  private final boolean leftOfZero;
  private final boolean rightOfZero;

  /** Takes the poles, ascending, whose divisors may cancel, and the sides that always need care. */
  Careful(Tape tape, double[] poles, boolean leftOfZero, boolean rightOfZero) {
    this.tape = tape;
    this.poles = poles;
    this.leftOfZero = leftOfZero;
    this.rightOfZero = rightOfZero;
  }

  /** Returns the term as an integrand, given the one that computes it in doubles. */
  Integrand around(Integrand plain) {
    if (plain instanceof Integrand.OfArrays real) {
      ArrayFunction function = real.function();
      return new Integrand.OfArrays(
          Analytic.like(
              function,
              (x, y, count) -> {
                function.apply(x, y, count);
                mend(x, y, count);
              }));
    }
    ComplexArrayFunction function =
        ((ComplexArrays) ((Integrand.OfComplex) plain).function()).function();
    return new Integrand.OfComplex(
        new ComplexArrays(
            (x, re, im, count) -> {
              function.apply(x, re, im, count);
              mend(x, re, im, count);
            }));
  }

  private void mend(double[] x, double[] re, double[] im, int count) {
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(re[i]) || !Double.isFinite(im[i]) || isDelicate(x[i])) {
        Complex y = at(x[i], Complex.ofCartesian(re[i], im[i]));
        re[i] = y.real();
        im[i] = y.imag();
      }
    }
  }

  private void mend(double[] x, double[] y, int count) {
    if (poles.length == 0
        && !leftOfZero
        && !rightOfZero
        && ArrayMath.INSTANCE.areFinite(y, count)) {
      return;
    }
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(y[i]) || isDelicate(x[i])) {
        y[i] = at(x[i], Complex.ofCartesian(y[i], 0)).real();
      }
    }
  }

  private boolean isDelicate(double x) {
    boolean everywhere = x < 0 ? leftOfZero : rightOfZero;
    if (everywhere || poles.length == 0) {
      return everywhere;
    }
    int found = Arrays.binarySearch(poles, x - BESIDE_POLE * Math.abs(x));
    int next = found < 0 ? -found - 1 : found;
    return next < poles.length && poles[next] < x + BESIDE_POLE * Math.abs(x);
  }

  /** Returns the zero of a real divisor as it is computed next to its pole, given one nearby. */
  static double zeroNear(Tape divisor, double x) {
    Careful careful = new Careful(divisor, new double[0], true, true);
    double step = NEAREST_PROBE * Math.abs(x);
    double below = careful.at(x - step, Complex.ZERO).real();
    double above = careful.at(x + step, Complex.ZERO).real();
    double shift = careful.at(x, Complex.ZERO).real() / (above - below) * 2 * step;
    return Math.signum(below) * Math.signum(above) < 0 && Math.abs(shift) < step ? x - shift : x;
  }

  private Complex at(double x, Complex plain) {
    List<Subterm> terms = tape.terms();
    Extended[] values = new Extended[terms.size()];
    for (int i = 0; i < values.length; i++) {
      Subterm term = terms.get(i);
      values[i] =
          term.op == Op.VARIABLE
              ? Extended.of(x, 0)
              : term.isConstant()
                  ? constant(term, CAREFUL_DEPTH)
                  : apply(term, values[tape.test(i)], values[tape.left(i)], values[tape.right(i)]);
    }
    Extended value = values[values.length - 1];
    if (!value.isDefined()) {
      return plain;
    }
    // A subnormal number after the zeros of plain doubles would look like a new feature.
    return value.exponent() < Double.MIN_EXPONENT ? Complex.ZERO : value.value();
  }

  /** The a² of x² − a² must have the same digits as the x². */
  private static Extended constant(Subterm term, int depth) {
    if (term.constant != null && (depth == 0 || !isRational(term))) {
      return Extended.of(term.constant.re(), term.constant.im());
    }
    Extended u = constant(term.left, depth - 1);
    return apply(term, u, u, constant(term.right, depth - 1));
  }

  private static boolean isRational(Subterm term) {
    return term.op == Op.ADD || Factors.isProduct(term);
  }

  private static Extended apply(Subterm term, Extended test, Extended u, Extended v) {
    if (term.op == Op.IF) {
      return !test.isDefined() || !test.isReal() ? Extended.UNDEFINED : test.isZero() ? v : u;
    } else if (!isRational(term) && !(u.isDefined() && v.isDefined())) {
      return Extended.UNDEFINED;
    }
    return switch (term.op) {
      case ADD -> u.plus(v);
      case MULTIPLY -> u.times(v);
      case DIVIDE -> u.times(v.inverse());
      case ABS -> u.abs();
      case CONJ -> u.conjugate();
      case RE -> u.realPart();
      case IM -> u.times(Extended.of(0, -1)).realPart();
      case EXP -> u.exp();
      case POWER ->
          term.right.isWhole() && Math.abs(term.right.number()) < Integer.MAX_VALUE
              ? u.power((int) term.right.number())
              : function(term, u, v);
      default -> function(term, u, v);
    };
  }

  private static Extended function(Subterm term, Extended u, Extended v) {
    if (!u.isDefined() || !v.isDefined()) {
      return Extended.UNDEFINED;
    }
    Rounded first = narrow(u);
    Rounded r = Rounded.value(term.node, term.complex, first, first, narrow(v));
    Extended plain = Extended.of(r.re(), r.im());
    boolean full = plain.isDefined() && plain.fits() && (!plain.isZero() || mayBeZero(term, u, v));
    if (full && u.fits() && v.fits()) {
      return plain;
    }
    Extended wide =
        switch (term.op) {
          case POWER -> v.times(u.log()).exp();
          case SQRT -> u.log().times(0.5).exp();
          case LOG -> u.log();
          case LOG10 -> u.log().times(1 / Math.log(10));
          case LOG1P -> u.exponent() < 0 ? u : u.log();
          case EXPM1 -> u.exponent() < 0 ? u : u.exp();
          case SINH -> u.exponent() < 0 ? u : u.exp().plus(u.times(-1).exp().times(-1)).times(0.5);
          case COSH -> u.exp().plus(u.times(-1).exp()).times(0.5);
          case BESSELK -> related(Op.BESSELKE, u, v).times(v.times(-1).exp());
          case BESSELI -> related(Op.BESSELIE, u, v).times(v.realPart().abs().exp());
          // These have a limit, which ∞ and 0 give them too.
          case TANH, ATAN, ERF, ERFC, COS, SINC -> full ? plain : Extended.UNDEFINED;
          default -> Extended.UNDEFINED;
        };
    return term.complex || wide.isReal() ? wide : Extended.UNDEFINED;
  }

  /** Returns a function that stays within the doubles where its relative leaves them. */
  private static Extended related(Op op, Extended u, Extended v) {
    Complex value = ComplexMath.apply(op, u.value(), v.value());
    return u.fits() && v.fits() ? Extended.of(value.real(), value.imag()) : Extended.UNDEFINED;
  }

  /** Any other zero may be an underflow, as that of erfc(x) is in exp(x²) erfc(x). */
  private static boolean mayBeZero(Subterm term, Extended u, Extended v) {
    return switch (term.op) {
      case STEP, LESS, LESS_EQUAL, FLOOR, MOD, MIN, MAX, ARG, LOG, LOG10, CALL -> true;
      default -> u.isZero() || v.isZero();
    };
  }

  private static Rounded narrow(Extended u) {
    Complex value = u.value();
    return new Rounded(value.real(), value.imag(), 0);
  }
}
