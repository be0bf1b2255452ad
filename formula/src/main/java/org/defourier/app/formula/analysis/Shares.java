package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.CANCELLED;
import static org.defourier.app.formula.analysis.Tuning.COST_OF_BOUND;
import static org.defourier.app.formula.analysis.Tuning.LOG_NEGLIGIBLE;
import static org.defourier.app.formula.analysis.Tuning.LOG_RANGE;
import static org.defourier.app.formula.analysis.Tuning.LONGEST_VAGUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.app.formula.interval.Bounds;
import org.defourier.app.formula.tree.Op;

/**
 * Tells how much of the integral each part of a formula carries at some x, on one side of 0.
 *
 * <p>The <em>share</em> of a part is ln(|x| · how much f would change without it), the logarithm of
 * a mass per unit of ln x. A term of the outer sum has the share ln |x · term|. A part inside a
 * function has that of the function, less as far as the part is small.
 */
final class Shares {
  /**
   * A part that can hide behind the rest of f.
   *
   * @param parent the place on the tape of the sum or function that holds it, or −1 for f itself
   */
  record Part(Subterm term, int place, int parent) {}

  private final Tape tape;
  private final List<Subterm> terms;
  private final int side;
  private final WorkLimit work;
  private final List<Part> parts = new ArrayList<>();

  /** The places of the terms that oscillate by their own operation. */
  private final List<Integer> waves = new ArrayList<>();

  /** Whether f is linear in a term, which is so for its outer sums and products. */
  private final boolean[] outer;

  /** The bounds on the last stretch. */
  private final PowerBound[] values;

  Shares(Tape formula, int side, WorkLimit work) {
    this.tape = formula;
    this.terms = formula.terms();
    this.side = side;
    this.work = work;
    int top = terms.size() - 1;

    values = new PowerBound[terms.size()];
    outer = new boolean[terms.size()];
    outer[top] = true;
    parts.add(new Part(terms.get(top), top, -1));
    for (int i = top; i >= 0; i--) {
      Subterm term = terms.get(i);
      if (!term.isConstant() && term.op != Op.VARIABLE) {
        int left = tape.left(i);
        int right = tape.right(i);
        outer[left] |= outer[i] && (isLinear(term) || term.op == Op.DIVIDE);
        outer[right] |= outer[i] && isLinear(term);
        if (Phases.oscillates(term)) {
          waves.add(i);
        }
        boolean summand = term.op == Op.ADD && outer[i];
        // Powers of x cannot come and go beside each other, so inside a function they are no parts.
        if (summand || !(isHomogeneous(term) || (isPlain(term.left) && isPlain(term.right)))) {
          // A sum that cannot cancel has no top where its terms have none.
          if (!(summand && addsUp(term.left))) {
            parts.add(new Part(term.left, left, i));
          }
          if (right != left) {
            parts.add(new Part(term.right, right, i));
          }
        }
      }
    }
  }

  private static boolean addsUp(Subterm term) {
    return term.op == Op.ADD && term.shape.sign() != 0 && !term.isConstant();
  }

  private static boolean isLinear(Subterm term) {
    return switch (term.op) {
      case ADD, MULTIPLY, RE, IM, CONJ, IF, MIN, MAX -> true;
      default -> false;
    };
  }

  /** Returns whether scaling an operand only scales the result. */
  private static boolean isHomogeneous(Subterm term) {
    return switch (term.op) {
      case SQRT, CBRT, ABS, RE, IM, CONJ, IF, MIN, MAX -> true;
      default -> Factors.isProduct(term);
    };
  }

  private static boolean isPlain(Subterm term) {
    return !Double.isNaN(term.shape.degree()) || term.shape.trend().isLine();
  }

  /** Returns the parts. The first is f itself. */
  List<Part> parts() {
    return parts;
  }

  /**
   * Returns whether the ends of a stretch of ln |x| tell all. They do if every term is bound close
   * to a power of x, since then each share is close to a straight line.
   */
  boolean areStraight(double from, double to) {
    for (int i = 0; i < values.length; i++) {
      work.spend(COST_OF_BOUND);
      PowerBound value = PowerBounds.enclose(tape, i, side, from, to, values);
      boolean excused =
          value.isLost()
              || value.isBeyondDoubles()
              || (value.vague() && to - from <= LONGEST_VAGUE)
              || (outer[i] && addsUp(terms.get(i)));
      if (!excused && !value.isTight()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether f is exactly 0 in doubles at ln |x| = t. */
  boolean vanishesAt(double t) {
    return work.evaluate(tape, side * Math.exp(t)).size() == 0;
  }

  private void enclose(double t) {
    work.spend(COST_OF_BOUND * (long) values.length);
    for (int i = 0; i < values.length; i++) {
      PowerBounds.enclose(tape, i, side, t, t, values);
    }
  }

  /**
   * Returns the share of each part at ln |x| = t, which is NaN where rounding leaves none. After
   * them comes the least share beside which no term matters that is out of the range of doubles.
   */
  double[] at(double t) {
    enclose(t);
    double[] sizes = sizes();
    double[] weights = weights(t, sizes);
    double[] shares = new double[parts.size() + 1];
    for (int k = 0; k < parts.size(); k++) {
      Part part = parts.get(k);
      double weight =
          part.parent < 0 ? t : weights[part.parent] + gain(part.parent, part.place, sizes);
      shares[k] = weight + sizes[part.place];
    }
    shares[parts.size()] = spilt(sizes, weights);
    return shares;
  }

  /** Returns the waves that have more than some share at ln |x| = t. */
  List<Subterm> wavesAbove(double share, double t) {
    if (waves.isEmpty()) {
      return List.of();
    }
    enclose(t);
    double[] sizes = sizes();
    double[] weights = weights(t, sizes);
    return waves.stream().filter(i -> weights[i] + sizes[i] > share).map(terms::get).toList();
  }

  /** Returns ln(|x| · |∂f/∂term|) for each term, from f down as in reverse differentiation. */
  private double[] weights(double t, double[] sizes) {
    double[] weights = new double[sizes.length];
    Arrays.fill(weights, Double.NaN);
    weights[sizes.length - 1] = t;
    for (int i = sizes.length - 1; i >= 0; i--) {
      Subterm term = terms.get(i);
      if (!term.isConstant() && term.op != Op.VARIABLE) {
        raise(weights, tape.left(i), weights[i] + gain(i, tape.left(i), sizes));
        raise(weights, tape.right(i), weights[i] + gain(i, tape.right(i), sizes));
      }
      if (!term.isConstant() && term.op == Op.IF) {
        raise(weights, tape.test(i), weights[i] + sizes[i]);
      }
    }
    return weights;
  }

  /** A term left the range between two samples, and its share has since fallen in proportion. */
  private static double spilt(double[] sizes, double[] weights) {
    double spilt = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sizes.length; i++) {
      double ranges = Math.abs(sizes[i]) / LOG_RANGE;
      double share = weights[i] + sizes[i] - LOG_NEGLIGIBLE * ranges;
      spilt = ranges > 1 && share > spilt ? share : spilt;
    }
    return spilt;
  }

  private static void raise(double[] weights, int place, double weight) {
    if (Double.isNaN(weights[place]) || weight > weights[place]) {
      weights[place] = weight;
    }
  }

  /** Returns ln |term| for each term. */
  private double[] sizes() {
    double[] sizes = new double[values.length];
    for (int i = 0; i < sizes.length; i++) {
      double size = size(terms.get(i), values[i].log(), sizes[tape.left(i)], sizes[tape.right(i)]);
      // So large a logarithm has absorbed whatever else is in the product.
      sizes[i] = Math.abs(size) > 1 / CANCELLED ? size * Double.POSITIVE_INFINITY : size;
    }
    return sizes;
  }

  /** A wave counts at its height. One without bound counts as 1, and so does the slow ln x. */
  private static double size(Subterm term, Bounds log, double u, double v) {
    boolean unbounded = log.high() == Double.POSITIVE_INFINITY && !log.isPoint();
    if (term.isConstant()) {
      return log.high();
    }
    return switch (term.op) {
      case MULTIPLY -> u + v;
      case DIVIDE -> u - v;
      case ADD -> unbounded ? Math.max(u, v) : log.high();
      case LOG, LOG10 -> unbounded || !Double.isNaN(term.left.shape.degree()) ? 0 : log.high();
      default -> Factors.isProduct(term) ? u * term.right.number() : unbounded ? 0 : log.high();
    };
  }

  /** Returns about ln |∂term/∂operand|, as far as the operand's whole value changes the term. */
  private double gain(int i, int operand, double[] sizes) {
    Subterm term = terms.get(i);
    boolean left = operand == tape.left(i);
    double scaling = sizes[i] - sizes[operand];
    return switch (term.op) {
      case ADD -> outer[i] ? 0 : Math.min(0, scaling);
      case MULTIPLY -> sizes[left ? tape.right(i) : tape.left(i)];
      case DIVIDE -> left ? -sizes[tape.right(i)] : scaling;
      case IF, MIN, MAX -> isPassedOver(i, operand) ? Double.NEGATIVE_INFINITY : 0;
      case RE, IM, CONJ -> 0;
      case LOG, LOG10 -> Math.min(scaling, -sizes[operand]);
      case EXP -> scaling + Math.min(0, sizes[operand]);
      default -> isHomogeneous(term) ? scaling : scaling - Math.abs(sizes[operand]);
    };
  }

  @SuppressWarnings("ReferenceEquality") // A choice that is certain passes on the operand's own.
  private boolean isPassedOver(int i, int operand) {
    PowerBound other = values[operand == tape.left(i) ? tape.right(i) : tape.left(i)];
    return values[i].log() == other.log() && values[i].log() != values[operand].log();
  }
}
