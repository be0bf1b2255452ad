package org.defourier.precise.solver;

import static org.defourier.precise.expression.Expr.VARIABLE;
import static org.defourier.precise.expression.Expr.apply;

import java.util.ArrayList;
import java.util.List;
import org.defourier.api.DeTransform;
import org.defourier.precise.expression.Evaluator;
import org.defourier.precise.expression.Expr;
import org.defourier.precise.expression.Separation;
import org.defourier.precise.expression.Superposition.Harmonic;
import org.defourier.precise.function.Operation;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.defourier.precise.rule.Meter;
import org.defourier.precise.rule.Subintegral;
import org.defourier.precise.solver.Cuts.Cut;

/**
 * Writes an integral as a sum of portions, each of which one rule can take.
 *
 * <ul>
 *   <li>Around a pole, the two sides are added under the integral sign, where the pole cancels.
 *   <li>Between two cuts, the tanh-sinh rule takes f and the kernel together.
 *   <li>A tail is split into harmonics. The Fourier rule takes each, and the exp-sinh rule takes
 *       what does not oscillate.
 *   <li>A gap of very many waves is two such tails, as only its ends contribute.
 * </ul>
 */
final class Partition {
  /** A gap is long if it has this many radians for each bit, which the Fourier rule fits into. */
  private static final double LONG = 64;

  /** For each cut. Even the smoothest f takes 500 on a half-line. */
  private static final double LEAST_EVALUATIONS = 400;

  /** Where the slope of a phase is measured on a tail: so far out that it is as good as exact. */
  private static final Expr FAR = Expr.literal(a -> Ball.exact(a.one().scalb(1300)));

  private final Statement statement;
  private final int bits;
  private final Meter meter;
  private final List<Subintegral> portions = new ArrayList<>();

  private Partition(Statement statement, int bits, Meter meter) {
    this.statement = statement;
    this.bits = bits;
    this.meter = meter;
  }

  /** Returns the portions, for a value that may need so many bits. */
  static List<Subintegral> of(Statement statement, int bits, Meter meter) {
    Partition partition = new Partition(statement, bits, meter);
    List<Cut> cuts = Cuts.of(statement, bits, meter);
    meter.expect(LEAST_EVALUATIONS * cuts.size() * new Evaluator(statement.f()).cost());
    partition.cover(cuts);
    return partition.portions;
  }

  private void cover(List<Cut> cuts) {
    List<Expr> radii = new ArrayList<>();
    for (int i = 0; i < cuts.size(); i++) {
      Expr place = cuts.get(i).place();
      Expr radius = cuts.get(i).pole() ? fold(cuts, i) : Expr.ZERO;
      radii.add(radius);
      if (i > 0) {
        gap(cuts.get(i - 1).place().plus(radii.get(i - 1)), place.minus(radius));
      }
    }
    int last = cuts.size() - 1;
    List<Subintegral> steady = new ArrayList<>();
    if (statement.lower().isEmpty()) {
      tail(cuts.get(0).place().minus(radii.get(0)), -1, steady);
    }
    if (statement.upper().isEmpty()) {
      tail(cuts.get(last).place().plus(radii.get(last)), 1, steady);
    }
    if (steady.size() == 2 && statement.integral().isPrincipalValue()) {
      // The two tails may diverge, as long as their sum does not.
      Expr both = steady.get(0).integrand().plus(steady.get(1).integrand());
      add(Subintegral.steady(both, 2, steady.get(1).scale().roughly()));
    } else {
      steady.forEach(this::add);
    }
  }

  /** Returns the integrand as a function of the distance from a place, in one direction. */
  private Expr from(Expr place, int direction) {
    return statement.integrand().at(place.plus(VARIABLE.times(direction)));
  }

  /** Adds the surroundings of a pole, and returns their radius. */
  private Expr fold(List<Cut> cuts, int index) {
    Cut pole = cuts.get(index);
    double radius = pole.near() == 0 ? 1 : Math.abs(pole.near());
    for (int other : new int[] {index - 1, index + 1}) {
      if (other >= 0 && other < cuts.size()) {
        double distance = cuts.get(other).place().minus(pole.place()).roughly();
        radius = Math.min(radius, 0.4 * Math.abs(distance));
      }
    }
    Expr right = from(pole.place(), 1);
    double frequency = new Separation(right, Expr.of(radius / 4)).harmonics().fastest();
    Expr length = Expr.of(Math.min(radius, bits / frequency));
    add(Subintegral.finite(right.plus(from(pole.place(), -1)), length, 2, frequency));
    return length;
  }

  private void gap(Expr start, Expr end) {
    Expr length = end.minus(start);
    double size = length.roughly();
    if (size == 0) {
      return;
    }
    Expr far = length.times(0.25);
    Separation forward = new Separation(from(start, 1), far);
    double frequency = forward.harmonics().fastest();
    if (frequency * size > LONG * bits) {
      double head = Clearance.of(forward, size / 2, bits, meter);
      double foot = Clearance.of(new Separation(from(end, -1), far), size / 2, bits, meter);
      if (frequency * (size - head - foot) > LONG * bits) {
        margin(start, 1, head, frequency);
        margin(end, -1, foot, frequency);
        longGap(start.plus(Expr.of(head)), end.minus(Expr.of(foot)));
        return;
      }
    }
    add(Subintegral.finite(from(start, 1), length, 1, frequency));
  }

  private void margin(Expr place, int direction, double length, double frequency) {
    if (length > 0) {
      add(Subintegral.finite(from(place, direction), Expr.of(length), 1, frequency));
    }
  }

  /** The slow harmonics are taken whole, as seen from the start. */
  private void longGap(Expr start, Expr end) {
    Expr length = end.minus(start);
    double size = length.roughly();
    for (int direction = 1; direction >= -1; direction -= 2) {
      Expr seen = from(direction > 0 ? start : end, direction);
      for (Harmonic term : new Separation(seen, length.times(0.25)).harmonics().terms()) {
        double frequency = term.frequency().roughly();
        if (frequency * size > LONG * bits) {
          wave(term, size);
        } else if (direction > 0) {
          Expr phase = term.frequency().times(VARIABLE);
          Expr cosine = term.cosine().times(apply(Operation.COS, phase));
          Expr whole = cosine.plus(term.sine().times(apply(Operation.SIN, phase)));
          add(Subintegral.finite(whole, length, 1, frequency));
        }
      }
    }
  }

  private void tail(Expr place, int direction, List<Subintegral> steady) {
    Separation separation = new Separation(from(place, direction), FAR);
    double frequency = separation.harmonics().fastest();
    double clearance =
        frequency == 0 ? 0 : Clearance.of(separation, Double.POSITIVE_INFINITY, bits, meter);
    Expr start = place.plus(Expr.of(direction * clearance));
    if (clearance > 0) {
      gap(direction > 0 ? place : start, direction > 0 ? start : place);
      separation = new Separation(from(start, direction), FAR);
    }
    for (Harmonic term : separation.harmonics().terms()) {
      if (!term.isSteady()) {
        wave(term, Double.POSITIVE_INFINITY);
      } else if (term.cosine() != Expr.ZERO) {
        steady.add(Subintegral.steady(term.cosine(), 1, scaleOf(term.cosine())));
      }
    }
  }

  /** Returns about where g has its mass, by climbing t |g(t)| from t = 1. */
  private double scaleOf(Expr g) {
    Evaluator mass = new Evaluator(g.times(VARIABLE));
    int power = 0;
    double greatest = sizeAt(mass, power);
    for (int step : new int[] {2, -2}) {
      for (double next = sizeAt(mass, power + step);
          next > greatest && Math.abs(power) < Double.MAX_EXPONENT / 2;
          next = sizeAt(mass, power + step)) {
        power += step;
        greatest = next;
      }
    }
    return Math.scalb(1.0, power);
  }

  private double sizeAt(Evaluator g, int power) {
    meter.spend(1, g.cost(), Arithmetic.DOUBLE_DOUBLE);
    Ball value = g.at(Ball.exact(Arithmetic.DOUBLE_DOUBLE.one().scalb(power)));
    return value.isNearZero() ? Double.NEGATIVE_INFINITY : value.size();
  }

  private void wave(Harmonic term, double limit) {
    DeTransform transform = statement.problem().transform();
    add(Subintegral.wave(transform, false, term.cosine(), term.frequency(), limit));
    add(Subintegral.wave(transform, true, term.sine(), term.frequency(), limit));
  }

  private void add(Subintegral portion) {
    Expr wanted =
        switch (statement.problem().part()) {
          case BOTH -> portion.integrand();
          case REAL -> apply(Operation.RE, portion.integrand());
          case IMAG -> apply(Operation.IM, portion.integrand());
        };
    if (wanted != Expr.ZERO) {
      portions.add(portion.withIntegrand(wanted));
    }
  }
}
