package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.BENDS_IN_SIGHT;
import static org.defourier.app.formula.analysis.Tuning.DAMPED_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.EXP_RANGE;
import static org.defourier.app.formula.analysis.Tuning.GENTLE_RISE;
import static org.defourier.app.formula.analysis.Tuning.IN_SIGHT;
import static org.defourier.app.formula.analysis.Tuning.LEVEL_SLOPE;
import static org.defourier.app.formula.analysis.Tuning.LOG_FARTHEST;
import static org.defourier.app.formula.analysis.Tuning.NARROW;
import static org.defourier.app.formula.analysis.Tuning.ORDINARY_SIZE;
import static org.defourier.app.formula.analysis.Tuning.SHARPEST_BEND;
import static org.defourier.app.formula.analysis.Tuning.STEEP_PRODUCT;
import static org.defourier.app.formula.analysis.Tuning.SUDDEN_GROWTH;
import static org.defourier.app.formula.analysis.Tuning.WINDOW_FROM;
import static org.defourier.app.formula.analysis.Tuning.WINDOW_POINTS;
import static org.defourier.app.formula.analysis.Tuning.WINDOW_STEP;

import java.util.List;
import org.defourier.app.formula.interval.Bounds;
import org.defourier.app.formula.tree.ComplexColumn;
import org.defourier.app.formula.tree.Op;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a formula has nothing to state away from 0, which spares it the searches. That is so
 * if all of these hold.
 *
 * <ul>
 *   <li>Outside a window of ln |x|, every term is bound close to a power of x, or has left the
 *       doubles.
 *   <li>Inside, every term is resolved by even steps in ln |x|. The operations are analytic, so by
 *       induction from the leaves it is enough that no divisor comes near a zero, no argument near
 *       a cut, and no exponent changes abruptly. A zero that is near enough to make a narrow peak
 *       bends ln |term| over several steps, however faint that peak is in f.
 *   <li>f has one scale, as {@link Humps} means it: its terms are level towards 0, they all bend
 *       within sight of each other, and f falls or explodes in the end.
 * </ul>
 *
 * <p>It takes the constants as they are, and carries nothing from one value of a parameter to the
 * next. A formula that it cannot pass is searched.
 */
final class Screening {
  /**
   * What is known of a formula that has passed.
   *
   * @param singularAtZero whether it may have a pole or a branch point there
   * @param reach the factor from 1 within which its terms bend
   */
  record Passed(boolean singularAtZero, double reach) {}

  static final double WINDOW_TO = logAt(WINDOW_POINTS - 1);
  private static final ComplexColumn LEFT = window(-1);
  private static final ComplexColumn RIGHT = window(1);

  private final Tape tape;
  private final List<Subterm> terms;
  private final PowerBound[] bounds;
  private final ComplexColumn[] columns;

  /** The points of the window between which all terms bend. */
  private int firstBend = WINDOW_POINTS;

  private int lastBend;
  private boolean singularAtZero;

  /** The one exponential of a power of x cannot meet another, so it may rise for ever. */
  private final boolean mayExplode;

  private Screening(Tape formula) {
    tape = formula;
    terms = formula.terms();
    bounds = new PowerBound[terms.size()];
    columns = new ComplexColumn[terms.size()];
    int exponentials = 0;
    for (Subterm term : terms) {
      if (term.op == Op.EXP && !term.isConstant()) {
        exponentials += term.left.shape.isGentlePower() ? 1 : 2;
      }
    }
    mayExplode = exponentials == 1;
  }

  /** Returns null for a formula that must be searched. */
  static @Nullable Passed of(Tape formula) {
    if (!hasFewFactors(formula)) {
      return null;
    }
    Screening screening = new Screening(formula);
    if (!screening.passes(1) || !(LeftSide.addsNothing(formula) || screening.passes(-1))) {
      return null;
    }
    double reach = Math.max(-logAt(screening.firstBend), logAt(screening.lastBend));
    return new Passed(screening.singularAtZero, Math.exp(reach + IN_SIGHT));
  }

  private static double logAt(int point) {
    return WINDOW_FROM + point * WINDOW_STEP;
  }

  private static ComplexColumn window(int side) {
    ComplexColumn x = new ComplexColumn(WINDOW_POINTS);
    for (int j = 0; j < WINDOW_POINTS; j++) {
      x.re[j] = side * Math.exp(logAt(j));
    }
    return x;
  }

  /** Many gentle factors can make a narrow peak. An operation with no check counts as many. */
  private static boolean hasFewFactors(Tape formula) {
    double[] factors = new double[formula.terms().size()];
    for (int i = 0; i < factors.length; i++) {
      Subterm term = formula.terms().get(i);
      double u = factors[formula.left(i)];
      double v = factors[formula.right(i)];
      factors[i] =
          term.isConstant()
              ? 0
              : switch (term.op) {
                case VARIABLE, LOG -> 1;
                case EXP -> term.shape.trend().isPeriodic() ? Double.NaN : GENTLE_RISE;
                case ADD, SQRT, RE, IM, CONJ -> Math.max(u, v);
                case MULTIPLY, DIVIDE -> u + v;
                case POWER -> u * Math.abs(term.right.number());
                default -> Double.NaN;
              };
      if (!(factors[i] < STEEP_PRODUCT)) {
        return false;
      }
    }
    return true;
  }

  private boolean passes(int side) {
    return isSettled(side, -LOG_FARTHEST, WINDOW_FROM)
        && isLevel()
        && isSettled(side, WINDOW_TO, LOG_FARTHEST)
        && (isGone(bounds.length - 1) || order(bounds.length - 1, LOG_FARTHEST - WINDOW_TO) < -1)
        && isResolved(side)
        && (lastBend - firstBend) * WINDOW_STEP <= BENDS_IN_SIGHT;
  }

  /** Sets the bounds on a tail, and returns whether they leave room for nothing. */
  private boolean isSettled(int side, double from, double to) {
    for (int i = 0; i < bounds.length; i++) {
      PowerBounds.enclose(tape, i, side, from, to, bounds);
      Subterm term = terms.get(i);
      boolean tight = bounds[i].isTight() && !bounds[i].vague();
      if (!term.isConstant() && !tight && !(from > 0 && isGone(i))) {
        return false;
      } else if (branches(term) && !bounds[tape.left(i)].direction().avoidsCut()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a term has left the range of doubles for good. */
  private boolean isGone(int place) {
    Bounds log = bounds[place].logSize();
    return log.high() < -EXP_RANGE || (mayExplode && log.low() > EXP_RANGE);
  }

  /** Returns the power of x that a term is close to, on a tail of some length. */
  private double order(int place, double length) {
    return 2 * bounds[place].slope() / length;
  }

  /** Reads the bounds on the inner tail. A plain power of x is no part, so it may be steep. */
  private boolean isLevel() {
    double length = WINDOW_FROM + LOG_FARTHEST;
    double steepest = 0;
    for (int i = 0; i < bounds.length; i++) {
      Subterm term = terms.get(i);
      int guarded = guarded(i);
      singularAtZero |= guarded >= 0 && bounds[guarded].slope() != 0;
      if (!term.isConstant() && !Factors.isProduct(term)) {
        for (int operand : new int[] {tape.left(i), tape.right(i)}) {
          if (Double.isNaN(terms.get(operand).shape.degree())) {
            steepest = Math.max(steepest, order(operand, length) - order(i, length));
          }
        }
      }
    }
    double share = 1 + order(bounds.length - 1, length);
    return share > 0 && share + steepest <= LEVEL_SLOPE;
  }

  private static boolean branches(Subterm term) {
    return !term.isConstant()
        && (term.op == Op.SQRT
            || term.op == Op.LOG
            || (term.op == Op.POWER && !term.right.isWhole()));
  }

  /** Returns the place of the operand whose zero would be a singularity of a term, or −1. */
  private int guarded(int place) {
    Subterm term = terms.get(place);
    if (term.op == Op.DIVIDE && !term.right.isConstant()) {
      return tape.right(place);
    }
    boolean inverts = term.op == Op.POWER && !term.isConstant() && term.right.number() < 0;
    return inverts || branches(term) ? tape.left(place) : -1;
  }

  /** Evaluates the terms across the window, up to the first that is not resolved. */
  private boolean isResolved(int side) {
    for (int i = 0; i < columns.length; i++) {
      Subterm term = terms.get(i);
      columns[i] =
          term.op == Op.VARIABLE ? (side > 0 ? RIGHT : LEFT) : new ComplexColumn(WINDOW_POINTS);
      if (term.constant != null) {
        columns[i].fill(term.constant.re(), term.constant.im(), WINDOW_POINTS);
      } else if (term.op != Op.VARIABLE) {
        ComplexColumn u = columns[tape.left(i)];
        ComplexColumn v = columns[tape.right(i)];
        if ((guarded(i) >= 0 && !avoidsZeros(columns[guarded(i)]))
            || (branches(term) && !avoidsCut(u))
            || (term.op == Op.EXP && !isSteady(u))) {
          return false;
        } else if (term.op == Op.ADD) {
          noteChangesOfLead(u, v);
        }
        columns[i].apply(term.node, u, u, v, WINDOW_POINTS);
      }
      if (!isOrdinary(term, columns[i])) {
        return false;
      }
    }
    return true;
  }

  /** Asks that u(t − h) u(t + h) / u(t)² be near 1, as it is for a power of x. */
  private static boolean avoidsZeros(ComplexColumn u) {
    for (int j = 1; j + 1 < WINDOW_POINTS; j++) {
      double re = u.re[j - 1] * u.re[j + 1] - u.im[j - 1] * u.im[j + 1];
      double im = u.re[j - 1] * u.im[j + 1] + u.im[j - 1] * u.re[j + 1];
      double squareRe = u.re[j] * u.re[j] - u.im[j] * u.im[j];
      double squareIm = 2 * u.re[j] * u.im[j];
      double off = norm(re - squareRe, im - squareIm);
      double product = Math.sqrt(norm(re, im) * norm(squareRe, squareIm));
      if (!(off < SHARPEST_BEND * product && product < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  /** Asks that the angle stay below 3π/4, and change its sign only on the right. */
  private static boolean avoidsCut(ComplexColumn u) {
    for (int j = 1; j < WINDOW_POINTS; j++) {
      boolean left = Math.min(u.re[j - 1], u.re[j]) <= 0;
      if (u.re[j] <= -Math.abs(u.im[j]) || (left && u.im[j - 1] * u.im[j] <= 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * An exponent may rise gently. It may fall steeply if it does not ring, set in suddenly or pause.
   * Its exponential bends where it becomes steep.
   */
  private boolean isSteady(ComplexColumn exponent) {
    double last = 0;
    for (int j = 1; j < WINDOW_POINTS; j++) {
      double rise = (exponent.re[j] - exponent.re[j - 1]) / WINDOW_STEP;
      double turn = Math.abs(exponent.im[j] - exponent.im[j - 1]) / WINDOW_STEP;
      double slope = Math.abs(rise) + turn;
      boolean gentle = rise < GENTLE_RISE && Math.max(slope, last) < NARROW;
      boolean steady =
          turn < DAMPED_RADIANS * (mayExplode ? Math.abs(rise) : -rise)
              && slope < SUDDEN_GROWTH * last
              && slope > last / 2;
      if (!gentle && !steady) {
        return false;
      } else if ((slope > 1) != (last > 1)) {
        noteBend(j);
      }
      last = slope;
    }
    return true;
  }

  /** A sum bends where its other term takes the lead. */
  private void noteChangesOfLead(ComplexColumn u, ComplexColumn v) {
    boolean led = false;
    for (int j = 0; j < WINDOW_POINTS; j++) {
      double first = norm(u.re[j], u.im[j]);
      double second = norm(v.re[j], v.im[j]);
      if (j > 0 && first != second && (first > second) != led) {
        noteBend(j);
      }
      led = first > second;
    }
  }

  private void noteBend(int point) {
    firstBend = Math.min(firstBend, point);
    lastBend = Math.max(lastBend, point);
  }

  /** With few factors, a term that starts far from the ends of the doubles stays so, or dies. */
  private static boolean isOrdinary(Subterm term, ComplexColumn u) {
    double size = Math.abs(u.re[0]) + Math.abs(u.im[0]);
    return size == 0 ? term.op != Op.EXP : size < ORDINARY_SIZE && size > 1 / ORDINARY_SIZE;
  }

  private static double norm(double re, double im) {
    return re * re + im * im;
  }
}
