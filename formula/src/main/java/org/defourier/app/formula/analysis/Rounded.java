package org.defourier.app.formula.analysis;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.ComplexMath;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.PlainComplex;

/**
 * A value in doubles, with a running bound on its rounding error (Higham, <i>Accuracy and Stability
 * of Numerical Algorithms</i>, §3.3). The variable counts as exact.
 *
 * @param error a bound on the modulus of the error, which is 0 for a value that has overflowed,
 *     unless that is a constant
 */
record Rounded(double re, double im, double error) {
  /** The unit roundoff. */
  static final double EPSILON = 0x1p-53;

  /** The relative step of a difference quotient. */
  private static final double STEP = 0x1p-26;

  /** Returns a typed number, such as 0.1, which was rounded when it was read. */
  static Rounded typed(double re, double im) {
    return new Rounded(re, im, Rounding.ofReading(re) + Rounding.ofReading(im));
  }

  static Rounded exactly(double x) {
    return new Rounded(x, 0, 0);
  }

  /** Returns the result of a term's operation on its test, left and right operands. */
  static Rounded of(Subterm term, Rounded test, Rounded u, Rounded v) {
    // Most terms are sums and products of ordinary numbers, and this part is small enough to
    // inline.
    boolean adds = term.op == Op.ADD;
    if ((adds || term.op == Op.MULTIPLY) && !(term.left.isConstant() && term.right.isConstant())) {
      Rounded r = adds ? u.plus(v) : u.times(v);
      if (r.size() + r.error < Double.POSITIVE_INFINITY) {
        return r;
      }
    }
    return ofAny(term, test, u, v);
  }

  private Rounded plus(Rounded v) {
    return new Rounded(re + v.re, im + v.im, Rounding.ofSum(this, v) + (error + v.error));
  }

  private Rounded times(Rounded v) {
    Rounded r = new Rounded(re * v.re - im * v.im, re * v.im + im * v.re + 0.0, 0);
    return r.withError(Rounding.ofProduct(this, v, r) + throughProduct(this, v));
  }

  private static Rounded ofAny(Subterm term, Rounded test, Rounded u, Rounded v) {
    if (term.op == Op.IF && test.im == 0 && !Double.isNaN(test.re)) {
      Rounded taken = test.re != 0 ? u : v;
      return test.error > test.size() / 2 ? taken.plusError(u.distanceTo(v)) : taken;
    }
    Rounded r = value(term.node, term.complex, test, u, v);
    if (term.op == Op.ADD && r.size() == 0 && term.left.isTyped() && term.right.isTyped()) {
      // One number, typed twice.
      return r;
    }
    return r.withError(Rounding.of(term, u, v, r) + inherited(term, u, v, r));
  }

  Rounded withError(double bound) {
    return new Rounded(re, im, bound);
  }

  private Rounded plusError(double more) {
    return more > 0 ? withError(error + more) : this;
  }

  Complex value() {
    return Complex.ofCartesian(re, im);
  }

  double modulus() {
    return im == 0 ? Math.abs(re) : value().abs();
  }

  /** Returns the modulus, or up to √2 times it. */
  double size() {
    return Math.abs(re) + Math.abs(im);
  }

  boolean isFinite() {
    return Double.isFinite(size());
  }

  double distanceTo(Rounded other) {
    return Math.abs(re - other.re) + Math.abs(im - other.im);
  }

  /** Returns the result of an operation, with no bound. */
  static Rounded value(Node node, boolean complex, Rounded test, Rounded u, Rounded v) {
    Op op = node.op();
    if (!complex) {
      boolean square = op == Op.POWER && v.re == 2;
      return exactly(square ? u.re * u.re : node.apply(test.re, u.re, v.re));
    }
    double[] plain = new double[2];
    if (PlainComplex.apply(op, u.re, u.im, v.re, v.im, plain)) {
      return new Rounded(plain[0], plain[1], 0);
    }
    Complex z = ComplexMath.apply(node, test.value(), u.value(), v.value());
    return new Rounded(z.getReal(), z.getImaginary(), 0);
  }

  /** Returns the error that the result r takes over from its operands. */
  static double inherited(Subterm term, Rounded u, Rounded v, Rounded r) {
    double du = u.error;
    double dv = v.error;
    if (du == 0 && dv == 0) {
      return 0;
    }
    Op op = term.op;
    if (!r.isFinite()) {
      boolean byNoise = isLost(u, op != Op.DIVIDE) || isLost(v, true);
      return byNoise ? Double.POSITIVE_INFINITY : 0;
    }
    double error =
        switch (op) {
          case ADD -> du + dv;
          case MULTIPLY -> throughProduct(u, v);
          case DIVIDE ->
              !v.isFinite()
                  ? u.size() / Double.MAX_VALUE + Double.MIN_VALUE
                  : (du + times(r.size(), dv)) / Math.max(0, v.size() - dv);
          case POWER -> throughPower(u, v, r);
          case MIN, MAX -> Math.abs(u.re - v.re) < du + dv ? du + dv : r.re == u.re ? du : dv;
          case ABS, RE, IM, CONJ -> du;
          case IF, CALL -> 0;
          case STEP -> du > u.size() ? 1 : 0;
          case LESS, LESS_EQUAL -> du + dv > u.distanceTo(v) ? 1 : 0;
          case FLOOR -> du > Math.abs(u.re - Math.rint(u.re)) ? Math.max(1, du) : 0;
          case SIGN, ARG -> du > u.size() ? Math.PI : u.im == 0 ? 0 : du / u.size();
          case MOD -> du + times(Math.abs(u.re / v.re), dv);
          case EXP, EXPM1 -> throughExp(u, op == Op.EXP ? r.size() : Math.exp(u.re));
          case LOG, LOG10 -> du / Math.max(0, u.size() - du);
          case SQRT -> du / (r.size() + Math.sqrt(du));
          case CBRT -> du / (r.size() * r.size() + Math.cbrt(du * du));
          case ASIN, ACOS, ACOSH -> throughInverseSine(u);
          case SIN, COS -> throughSine(u, r);
          default -> byDifference(term.node, term.complex, u, v, r);
        };
    return error >= 0 ? error : Double.POSITIVE_INFINITY;
  }

  /** Returns whether an operand is all error. If so, it may be why a result is not finite. */
  private static boolean isLost(Rounded u, boolean matters) {
    return u.error == Double.POSITIVE_INFINITY || (matters && u.error > u.size());
  }

  /** Multiplies, and takes an exact zero to annul even an error without bound. */
  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  private static double throughProduct(Rounded u, Rounded v) {
    return times(u.size() + u.error, v.error) + times(v.size(), u.error);
  }

  private static double throughExp(Rounded u, double modulus) {
    return u.error < 0.01 ? modulus * u.error : -Math.expm1(-u.error) * Math.exp(u.re + u.error);
  }

  private static double throughSine(Rounded u, Rounded r) {
    double du = u.error;
    return u.im == 0 ? Math.min(2, du * (Math.sqrt(1 - r.re * r.re) + du)) : du * (1 + r.size());
  }

  /** The slope is 1/√(1 − u²), but at ±1 an error comes through as its square root. */
  private static double throughInverseSine(Rounded u) {
    double product = u.distanceTo(exactly(1)) * u.distanceTo(exactly(-1));
    return u.error / Math.sqrt(Math.max(product, u.error / 2));
  }

  private static double throughPower(Rounded u, Rounded v, Rounded r) {
    double base = u.size();
    if (u.error >= base) {
      return v.re > 0 ? Math.pow(base + u.error, v.re) : Double.POSITIVE_INFINITY;
    }
    // A power of 1 or more changes most when its base grows, and any other when it shrinks.
    double share = u.error / base;
    boolean positive = v.re >= 1 && v.im == 0;
    double relative = times(v.size(), share < 0.01 || positive ? share : -Math.log1p(-share));
    if (v.error > 0) {
      relative += v.error * (Math.abs(Math.log(base)) + (u.im == 0 ? 0 : Math.PI));
    }
    return times(r.size(), relative < 0.01 ? relative : Math.expm1(relative));
  }

  /** Moves each operand towards 0, where a function is less likely to be undefined. */
  private static double byDifference(Node node, boolean complex, Rounded u, Rounded v, Rounded r) {
    double error = 0;
    if (u.error > 0) {
      Rounded moved = u.nudged();
      Rounded other = value(node, complex, moved, moved, node.op().arity == 1 ? moved : v);
      error += times(r.distanceTo(other), u.error / moved.error);
    }
    if (v.error > 0 && node.op().arity > 1) {
      Rounded moved = v.nudged();
      error += times(r.distanceTo(value(node, complex, u, u, moved)), v.error / moved.error);
    }
    return error;
  }

  /** Returns a value nearby, with the distance to it as its error. */
  private Rounded nudged() {
    double step = Math.max(error, STEP * size());
    return new Rounded(re - Math.copySign(step, re), im, step);
  }
}
