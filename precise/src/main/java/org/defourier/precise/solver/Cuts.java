package org.defourier.precise.solver;

import java.util.ArrayList;
import java.util.List;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.internal.PreciseSolver.Ending;
import org.defourier.precise.expression.Evaluator;
import org.defourier.precise.expression.Expr;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.defourier.precise.rule.Meter;
import org.jspecify.annotations.Nullable;

/**
 * The places at which a range is cut: its finite limits, 0, and every feature that is stated. The
 * nodes of a rule crowd toward a cut, so they serve a jump, a singularity and a peak alike.
 */
final class Cuts {
  /** One place, and whether the principal value is taken there. */
  record Cut(Expr place, double near, boolean pole) {
    int compareTo(Cut other) {
      return Math.abs(near - other.near) > Roots.WINDOW * Math.abs(near)
          ? Double.compare(near, other.near)
          : place.minus(other.place).signum();
    }
  }

  private static final int MOST_PERIODS = 1 << 13;

  /** A periodic factor is followed until f is negligible for this many octaves. */
  private static final int QUIET_OCTAVES = 6;

  private static final int SAMPLES_PER_OCTAVE = 7;

  private final Statement statement;
  private final Meter meter;
  private final List<Cut> cuts = new ArrayList<>();
  private @Nullable Roots roots;

  private Cuts(Statement statement, Meter meter) {
    this.statement = statement;
    this.meter = meter;
  }

  /** Returns the cuts in ascending order, for a value that may need so many bits. */
  static List<Cut> of(Statement statement, int bits, Meter meter) {
    Cuts all = new Cuts(statement, meter);
    Integral integral = statement.integral();
    all.add(Expr.ZERO, false);
    for (double at : integral.breaks()) {
      all.addCorner(at, false);
    }
    for (Feature feature : integral.features()) {
      all.add(feature, bits);
    }
    return all.inRange();
  }

  private void add(Feature feature, int bits) {
    if (feature instanceof Feature.Break corner) {
      addCorner(corner.at(), false);
    } else if (feature instanceof Feature.RealPole pole) {
      addCorner(pole.at(), statement.integral().isPrincipalValue());
    } else if (feature instanceof Feature.Peak peak) {
      add(Expr.of(peak.at()), false);
    } else if (feature instanceof Feature.Periodic periodic) {
      addPeriods(periodic, bits);
    } else if (feature instanceof Feature.Knots knots) {
      for (double at : knots.points()) {
        addCorner(at, false);
      }
    }
  }

  private void add(Expr place, boolean pole) {
    cuts.add(new Cut(place, place.roughly(), pole));
  }

  private void addCorner(double stated, boolean pole) {
    double reach = 2 * Roots.WINDOW * Math.abs(stated);
    if (stated + reach >= statement.lowest() && stated - reach <= statement.highest()) {
      roots = roots == null ? new Roots(statement.f(), meter) : roots;
      for (Expr place : roots.near(stated)) {
        add(place, pole);
      }
    }
  }

  private void addPeriods(Feature.Periodic periodic, int bits) {
    double period = periodic.period();
    double low = Math.max(statement.lowest(), -horizon(-1, period, bits));
    double high = Math.min(statement.highest(), horizon(1, period, bits));
    if (high - low > MOST_PERIODS * period) {
      throw new Meter.Halt(Ending.EXHAUSTED);
    }
    double first = Math.floor((low - periodic.at()) / period);
    for (int k = 0; k <= (high - low) / period + 1; k++) {
      double at = periodic.at() + (first + k) * period;
      addCorner(Math.abs(at) < Roots.WINDOW * period ? 0 : at, false);
    }
  }

  /** Returns the distance from 0, on one side, beyond which f is negligible. */
  private double horizon(int side, double period, int bits) {
    if (Double.isFinite(side < 0 ? statement.lowest() : statement.highest())) {
      return Double.POSITIVE_INFINITY;
    }
    Evaluator f = new Evaluator(statement.f());
    Arithmetic arithmetic = Arithmetic.DOUBLE_DOUBLE;
    double start = Math.max(0, side < 0 ? -statement.highest() : statement.lowest());
    double greatest = Double.NEGATIVE_INFINITY;
    double horizon = period;
    for (double t = period / 16;
        t < Math.scalb(horizon, QUIET_OCTAVES) && horizon <= MOST_PERIODS * period;
        t *= Math.pow(2.01, 1.0 / SAMPLES_PER_OCTAVE)) {
      meter.spend(1, f.cost(), arithmetic);
      Ball value = f.at(Ball.exact(arithmetic.of(side * (start + t))));
      double mass = value.size() + Math.log(t) / Math.log(2);
      greatest = Math.max(greatest, mass);
      horizon = mass > greatest - bits ? 1.2 * t : horizon;
    }
    return start + horizon;
  }

  /** Sorts the cuts, joins those that are equal, and puts the finite limits at the ends. */
  private List<Cut> inRange() {
    Cut low = statement.lower().map(Cuts::limit).orElse(null);
    Cut high = statement.upper().map(Cuts::limit).orElse(null);
    cuts.sort(Cut::compareTo);
    List<Cut> kept = new ArrayList<>();
    if (low != null) {
      kept.add(low);
    }
    for (Cut cut : cuts) {
      if ((low != null && cut.compareTo(low) <= 0) || (high != null && cut.compareTo(high) >= 0)) {
        continue;
      }
      int last = kept.size() - 1;
      if (last < 0 || cut.compareTo(kept.get(last)) > 0) {
        kept.add(cut);
      } else if (cut.pole) {
        kept.set(last, cut);
      }
    }
    if (high != null) {
      kept.add(high);
    }
    return kept;
  }

  private static Cut limit(Expr place) {
    return new Cut(place, place.roughly(), false);
  }
}
