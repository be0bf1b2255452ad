package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.CLEAR_OF_ROUNDING;
import static org.defourier.app.formula.analysis.Tuning.NARROW;
import static org.defourier.app.formula.analysis.Tuning.NEAREST_PROBE;
import static org.defourier.app.formula.analysis.Tuning.POWER_IF_SMOOTH;
import static org.defourier.app.formula.analysis.Tuning.POWER_OF_POLE;
import static org.defourier.app.formula.analysis.Tuning.PROBES;
import static org.defourier.app.formula.analysis.Tuning.PROBE_RATIO;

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

  /** How f changes between the distances h and 2h on each side, and across the middle. */
  private record Change(double left, double right, double across, double error) {
    double sum() {
      return left + right;
    }
  }

  private final Graph graph;
  private final WorkLimit work;
  private final Tape formula;

  /** The terms inside a function that can turn a pole into a jump, as in atan(1/x). */
  private final BitSet enclosed = new BitSet();

  Divisors(Graph graph, WorkLimit work) {
    this.graph = graph;
    this.work = work;
    this.formula = new Tape(graph, graph.root());
    List<Subterm> parts = graph.parts();
    for (int i = parts.size() - 1; i >= 0; i--) {
      Subterm term = parts.get(i);
      if (enclosed.get(term.id) || !isRational(term)) {
        enclosed.set(term.left.id);
        enclosed.set(term.right.id);
      }
    }
  }

  private static boolean isRational(Subterm term) {
    return switch (term.op) {
      case ADD, MULTIPLY, DIVIDE, RE, IM, CONJ, IF -> true;
      default -> term.op == Op.POWER && term.right.isWhole();
    };
  }

  /** Returns the feature, if there is one, where the divisor of a quotient is zero. */
  Optional<Site> at(double x, Subterm quotient) {
    double h =
        NEAREST_PROBE * (x == 0 ? Math.pow(10, -Math.min(50, Grid.decades(graph))) : Math.abs(x));
    Site corner = Site.point(Site.Kind.CORNER, x);
    Change near = change(x, h);
    for (int i = 1; i < PROBES; i++) {
      h *= PROBE_RATIO;
      Change far = change(x, h);
      if (!Double.isFinite(far.sum()) && far.error < Double.POSITIVE_INFINITY) {
        return Optional.of(corner);
      } else if (near.sum() > CLEAR_OF_ROUNDING * near.error) {
        double power = Math.log(near.sum() / far.sum()) / Math.log(PROBE_RATIO);
        if (power > POWER_OF_POLE && near.left > far.left && near.right > far.right) {
          return Optional.of(Site.point(Site.Kind.POLE, x));
        } else if (power > POWER_IF_SMOOTH) {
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
    Rounded a = work.evaluate(formula, x - 2 * h);
    Rounded b = work.evaluate(formula, x - h);
    Rounded c = work.evaluate(formula, x + h);
    Rounded d = work.evaluate(formula, x + 2 * h);
    double error = a.error() + b.error() + c.error() + d.error();
    return new Change(a.distanceTo(b), c.distanceTo(d), b.distanceTo(c), error);
  }

  /** A wave over a divisor that shares one of its zeros has a peak there, as sin(u)/u has. */
  private Optional<Site> centralLobe(double x) {
    if (x == 0) {
      return Optional.empty();
    }
    double step = Math.abs(x) * NEAREST_PROBE;
    work.spend(2L * formula.terms().size());
    Function<Subterm, Rounded> here = formula.values(x, Tape.Arithmetic.PLAIN);
    Function<Subterm, Rounded> next = formula.values(x + step, Tape.Arithmetic.PLAIN);
    double width = Double.POSITIVE_INFINITY;
    for (Subterm part : formula.terms()) {
      if (Phases.oscillates(part)) {
        double radian = step / here.apply(part.right).distanceTo(next.apply(part.right));
        width = radian > 0 && radian < width ? radian : width;
      }
    }
    return NARROW * width < Math.abs(x)
        ? Optional.of(new Site(Site.Kind.PEAK, x, width))
        : Optional.empty();
  }
}
