package org.defourier.app.formula.analysis;

import java.util.function.Function;
import org.defourier.app.formula.tree.Op;

/**
 * The operation that is most to blame for the error of a formula at a point.
 *
 * @param value its result there
 */
record Culprit(Subterm term, Rounded value) {
  /** Follows the greater share of the error down from the top, to where it grew the most. */
  static Culprit of(Subterm top, Function<Subterm, Rounded> values) {
    Culprit worst = new Culprit(top, values.apply(top));
    double greatest = 0;
    for (Subterm term = top; term.op.arity > 0; ) {
      Rounded r = values.apply(term);
      if (new Culprit(term, r).isOutOfRange()) {
        return new Culprit(term, r);
      }
      Subterm source = source(term, values);
      double gain = looseness(r) / looseness(values.apply(source));
      if (gain > greatest) {
        greatest = gain;
        worst = new Culprit(term, r);
      }
      term = source;
    }
    return worst;
  }

  /** Returns the operand from which a term takes more of its error. */
  private static Subterm source(Subterm term, Function<Subterm, Rounded> values) {
    Rounded u = values.apply(term.left);
    Rounded v = values.apply(term.right);
    if (term.op == Op.IF) {
      Rounded test = values.apply(term.test);
      return test.error() > 0 ? term.test : test.re() != 0 ? term.left : term.right;
    }
    Rounded r = values.apply(term);
    double fromLeft = Rounded.inherited(term, u, v.withError(0), r);
    double fromRight = Rounded.inherited(term, u.withError(0), v, r);
    boolean rightIsLost = !v.isFinite() && v.error() > u.error();
    return fromLeft >= fromRight && u.error() > 0 && !rightIsLost ? term.left : term.right;
  }

  /** Returns the relative error, from the roundoff up to 1. */
  private static double looseness(Rounded value) {
    double relative = value.error() / value.size();
    return relative > Rounded.EPSILON ? Math.min(1, relative) : Rounded.EPSILON;
  }

  /** Returns whether some digits are left, so that the error shows as noise between samples. */
  boolean isNoisy() {
    return looseness(value) < 1e-3;
  }

  /** Returns what goes wrong, as the predicate of a sentence. */
  String fault() {
    return isOutOfRange() ? " is out of the range of doubles" : " cancels in doubles";
  }

  private boolean isOutOfRange() {
    return term.left.constant != null
        && term.right.constant != null
        && Rounding.spills(term.op, term.left.constant, term.right.constant, value);
  }

  /** Returns how to write the operation so that it keeps its digits. */
  String cure() {
    if (isOutOfRange()) {
      return "Choose units in which the constants are nearer to 1.";
    } else if (Rounding.hasAbsoluteError(term)) {
      return "Near its zeros, a function has few correct digits.";
    } else if (term.op == Op.LOG || term.op == Op.LOG10) {
      return "Write log(1+u) as log1p(u).";
    } else if (term.op == Op.POWER) {
      return "Write (1+u)^p as exp(p*log1p(u)).";
    } else if (subtracts(Op.EXP)) {
      return "Write exp(u)-1 as expm1(u).";
    } else if (subtracts(Op.COS)) {
      return "Write 1-cos(u) as 2*sin(u/2)^2.";
    } else if (subtracts(Op.ERF)) {
      return "Write 1-erf(u) as erfc(u).";
    } else if (subtracts(Op.SQRT)) {
      return "Write sqrt(a^2+u)-a as u/(sqrt(a^2+u)+a), and sqrt(1+u)-1 as expm1(log1p(u)/2).";
    } else if (subtracts(Op.POWER)) {
      return "Write (1+u)^p-1 as expm1(p*log1p(u)).";
    }
    return "Rewrite it so that no nearly equal numbers are subtracted; log1p and expm1 may help.";
  }

  private boolean subtracts(Op function) {
    return term.op == Op.ADD && (is(term.left, function) || is(term.right, function));
  }

  private boolean is(Subterm signed, Op function) {
    boolean negated = signed.op == Op.MULTIPLY && signed.right.number() == -1;
    Subterm bare = negated ? signed.left : signed;
    return bare.op == function
        && bare.isConstant() == term.isConstant()
        && !(function == Op.POWER && bare.right.isWhole());
  }
}
