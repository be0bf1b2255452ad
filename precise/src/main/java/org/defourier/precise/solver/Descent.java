package org.defourier.precise.solver;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.defourier.api.internal.PreciseSolver.Demand;
import org.defourier.api.internal.PreciseSolver.Ending;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.defourier.precise.rule.Meter;
import org.defourier.precise.rule.Refinement;
import org.defourier.precise.rule.Subintegral;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the error of an integral, pass by pass, until its value stands clear of it as demanded.
 *
 * <p>How far a value lies below the mass of its integrand is not known beforehand. The first pass
 * is the deepest that double-double allows, unless more digits are wanted anyway. While the value
 * stays hidden, each pass goes deeper by a factor. Once it shows, one more is enough.
 *
 * <p>All sizes and errors here are logarithms to base 2.
 */
final class Descent {
  private static final int FIRST_DEPTH = 78;
  private static final double DEEPENING = 2.2;

  /** Half the least double. No error below it can show in one. */
  private static final int BELOW_DOUBLES = -1076;

  /** For a number of digits, a hidden value is followed this far below the mass: 1,200 digits. */
  private static final int DEEPEST = 4000;

  /** A part that is hidden this far below the last digit of the other is given as 0: 20 digits. */
  private static final int BELOW_OTHER_PART = 67;

  /** Room for a value that cancels a little more than was planned for. */
  private static final int SPARE_BITS = 64;

  private final Statement statement;
  private final Demand demand;
  private final Meter meter;

  /** The error that the value may have, as a share of its size. */
  private final double share;

  private List<Refinement> portions = List.of();
  private int plannedBits;

  /** The error at which a hidden value is taken for 0. */
  private double floor = BELOW_DOUBLES;

  private @Nullable Ball best;

  Descent(Statement statement, Demand demand, Meter meter) {
    this.statement = statement;
    this.demand = demand;
    this.meter = meter;
    // A double is rounded to 2^−53, so a finer tolerance would change nothing.
    this.share =
        demand.digits() > 0
            ? -Arithmetic.bitsOf(demand.digits()) - 2
            : Math.max(-60, log2(demand.tolerance().relative()) - 2);
  }

  /** Returns the value of the last pass that was completed. */
  Optional<Ball> best() {
    return Optional.ofNullable(best);
  }

  Ending run() {
    try {
      plan(Math.max(FIRST_DEPTH, -share));
      if (demand.digits() > 0 && mass() > NEGATIVE_INFINITY) {
        floor = mass() - DEEPEST + share;
      }
      double target = firstTarget();
      while (true) {
        Ball value = pass(target);
        best = value;
        if (value.radius() <= allowed(value)) {
          return Ending.MET;
        } else if (value.radius() <= floor && (isHidden(value) || demand.digits() == 0)) {
          return Ending.ZERO;
        }
        target = Math.min(value.radius() - 1, nextTarget(value));
      }
    } catch (Meter.Halt halt) {
      return halt.ending();
    }
  }

  private double firstTarget() {
    double mass = mass();
    if (demand.size() > 0) {
      return Math.max(absolute(), log2(demand.size()) + share - 1);
    }
    return mass == NEGATIVE_INFINITY ? floor : mass - Math.max(FIRST_DEPTH, 8 - share);
  }

  private double nextTarget(Ball value) {
    if (!isHidden(value)) {
      return demand.digits() > 0 ? allowed(value) - 1 : Math.max(floor, allowed(value) - 1);
    }
    double deeper = mass() - DEEPENING * Math.max(FIRST_DEPTH, mass() - value.radius());
    double last = Math.max(floor, absolute());
    // A pass that stopped just short of the floor would be wasted.
    return deeper - last < (mass() - deeper) / 3 ? last : deeper;
  }

  private static boolean isHidden(Ball value) {
    return value.isNearZero();
  }

  private double allowed(Ball value) {
    if (isHidden(value)) {
      return absolute();
    } else if (demand.digits() == 0) {
      return Math.max(absolute(), value.size() + share);
    }
    double allowed = allowed(value.realPart(), value.size());
    return !statement.isComplex()
        ? allowed
        : Math.min(allowed, allowed(value.imaginaryPart(), value.size()));
  }

  /** Each part is owed its own digits, but one that is truly 0 has none. */
  private double allowed(Ball part, double modulus) {
    return (isHidden(part) ? modulus - BELOW_OTHER_PART : part.size() - 0.5) + share;
  }

  private double absolute() {
    return log2(demand.tolerance().absolute()) - 2;
  }

  private double mass() {
    double mass = NEGATIVE_INFINITY;
    for (Refinement portion : portions) {
      mass = Ball.sum(mass, portion.mass());
    }
    return mass;
  }

  private void plan(double bits) {
    plannedBits = (int) bits + SPARE_BITS;
    List<Refinement> planned = new ArrayList<>();
    for (Subintegral portion : Partition.of(statement, plannedBits, meter)) {
      planned.add(new Refinement(portion, meter));
    }
    for (int i = 0; planned.size() == portions.size() && i < planned.size(); i++) {
      planned.get(i).learnFrom(portions.get(i));
    }
    portions = planned;
  }

  private Ball pass(double target) {
    if (mass() - target > plannedBits - SPARE_BITS / 2.0) {
      plan(mass() - target);
    }
    double each = target - log2(portions.size()) - 0.5;
    List<Ball> values = new ArrayList<>();
    for (Refinement portion : portions) {
      values.add(portion.reach(each));
    }
    Arithmetic arithmetic = Arithmetic.withBits(Math.max(0, mass() - each) + SPARE_BITS);
    Ball sum = Ball.exact(arithmetic.zero());
    for (Ball value : values) {
      sum = sum.add(value.in(arithmetic));
    }
    return sum;
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}
