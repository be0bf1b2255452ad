package org.defourier.app.formula.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.defourier.app.formula.tree.Op;

/**
 * Tells what the zero of a divisor is to the whole formula: a pole, a weaker singularity, or
 * nothing, as in sin(x)/x. It measures the power at which differences of f grow towards the zero,
 * which shows even a pole whose residue is tiny beside f.
 */
final class Divisors {
  /** The first distance from the zero, relative to its place. It is far above its rounding. */
  private static final double NEAREST = 0x1p-32;

  /** Each distance is this many times the last. */
  private static final double RATIO = 16;

  private static final int DISTANCES = 7;

  /** Differences must be this many times their rounding errors to give the power. */
  private static final double CLEAR = 1e4;

  /** From this power on, f is not integrable. */
  private static final double POLE = 0.999;

  /** Below this power f has a bounded slope. */
  private static final double SMOOTH = -0.9;

  /** How f changes between the distances h and 2h on each side, and across the middle. */
  private record Change(double left, double right, double across, double error) {
    double sum() {
      return left + right;
    }
  }

  private final Graph graph;
  private final Budget budget;
  private final Tape formula;

  /** The terms inside a function that can turn a pole into a jump, as in atan(1/x). */
  private final BitSet enclosed = new BitSet();

  Divisors(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    this.formula = new Tape(graph, graph.root());
    List<Term> parts = graph.parts();
    for (int i = parts.size() - 1; i >= 0; i--) {
      Term term = parts.get(i);
      if (enclosed.get(term.id) || !isRational(term)) {
        enclosed.set(term.left.id);
        enclosed.set(term.right.id);
      }
    }
  }

  private static boolean isRational(Term term) {
    return switch (term.op) {
      case ADD, MULTIPLY, DIVIDE, RE, IM, CONJ, IF -> true;
      default -> term.op == Op.POWER && term.right.isWhole();
    };
  }

  /** Returns the feature, if there is one, where the divisor of a quotient is zero. */
  Optional<Site> at(double x, Term quotient) {
    double h = NEAREST * (x == 0 ? Math.pow(10, -Math.min(50, Grid.decades(graph))) : Math.abs(x));
    Site corner = Site.point(Site.Kind.CORNER, x);
    Change near = change(x, h);
    for (int i = 1; i < DISTANCES; i++) {
      h *= RATIO;
      Change far = change(x, h);
      if (!Double.isFinite(far.sum()) && far.error < Double.POSITIVE_INFINITY) {
        return Optional.of(corner);
      } else if (near.sum() > CLEAR * near.error) {
        double power = Math.log(near.sum() / far.sum()) / Math.log(RATIO);
        if (power > POLE && near.left > far.left && near.right > far.right) {
          return Optional.of(Site.point(Site.Kind.POLE, x));
        } else if (power > SMOOTH) {
          return Optional.of(corner);
        }
        break;
      }
      near = far;
    }
    boolean jumps = near.across > 8 * (near.sum() + near.error);
    return jumps || enclosed.get(quotient.id) ? Optional.of(corner) : centralLobe(x);
  }

  private Change change(double x, double h) {
    Estimate a = budget.evaluate(formula, x - 2 * h);
    Estimate b = budget.evaluate(formula, x - h);
    Estimate c = budget.evaluate(formula, x + h);
    Estimate d = budget.evaluate(formula, x + 2 * h);
    double error = a.error() + b.error() + c.error() + d.error();
    return new Change(a.distanceTo(b), c.distanceTo(d), b.distanceTo(c), error);
  }

  /** A wave over a divisor that shares one of its zeros has a peak there, as sin(u)/u has. */
  private Optional<Site> centralLobe(double x) {
    if (x == 0) {
      return Optional.empty();
    }
    double step = Math.abs(x) * NEAREST;
    budget.spend(2L * formula.terms().size());
    Function<Term, Estimate> here = formula.values(x, Tape.Arithmetic.PLAIN);
    Function<Term, Estimate> next = formula.values(x + step, Tape.Arithmetic.PLAIN);
    double width = Double.POSITIVE_INFINITY;
    for (Term part : formula.terms()) {
      if (Phases.oscillates(part)) {
        double radian = step / here.apply(part.right).distanceTo(next.apply(part.right));
        width = radian > 0 && radian < width ? radian : width;
      }
    }
    return Site.NARROW * width < Math.abs(x)
        ? Optional.of(new Site(Site.Kind.PEAK, x, width))
        : Optional.empty();
  }
}
