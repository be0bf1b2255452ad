package org.defourier.split;

import java.util.ArrayList;
import java.util.List;
import org.defourier.panel.Arm;
import org.defourier.panel.Holes;
import org.defourier.panel.Jitter;
import org.defourier.panel.Panel;
import org.defourier.panel.Panels;
import org.defourier.panel.Refiner;
import org.defourier.sample.Sample;

/**
 * An infinite arm. Panels cover it to a horizon, and a {@link Window} fades f out over the outer
 * half of that, the <em>zone</em>. This gives the whole integral if f has no feature in the zone or
 * beyond it, which scouts far beyond the horizon keep watch on.
 */
final class Tail {
  /** The usual horizon, as a phase ωx. */
  static final double REACH = 4096;

  /** The scouts lie this many octaves apart, and the last at ωx = 1e12. */
  private static final int STRIDE = 4;

  private static final int SCOUTS_BEYOND = 7;

  /** Between scouts, the power that a settling f follows changes by less than this. */
  private static final double SHARPEST_BEND = 0.1;

  /** An f that grows faster than this power of x toward the horizon is only just starting. */
  private static final double STEEPEST_GROWTH = 8;

  /** An f that grows by a smaller power than this is level. */
  private static final double LEAST_GROWTH = 0.02;

  /** A growing f may go on with a power that is this much larger, as x ln x does. */
  private static final double GROWTH_SLACK = 0.25;

  final Arm arm;
  private final List<Sample> scouts = new ArrayList<>();
  private double horizon;

  /** The distance that the horizon must pass again, after it was moved in; else 0. */
  private double owed;

  /** Where the horizon was moved in from; else 0. */
  private double farthest;

  Tail(Arm arm, double horizon) {
    this.arm = arm;
    this.horizon = horizon;
  }

  double horizon() {
    return horizon;
  }

  /** Samples the scouts, two of them inside the horizon. */
  void sendScouts() {
    double[] points = new double[SCOUTS_BEYOND + 3];
    for (int i = 0; i < points.length; i++) {
      points[i] = arm.point(Math.scalb(horizon, STRIDE * (i - 2)));
    }
    scouts.addAll(List.of(arm.curve().at(points)));
  }

  /** Returns whether the horizon has yet to come back to where it was moved in from. */
  boolean owesReturn() {
    return horizon < owed;
  }

  /** Returns whether the horizon is still inside where it was moved in from. */
  boolean hasRetreated() {
    return horizon < farthest;
  }

  /** Moves the horizon in, without a change to the panels. */
  void moveTo(double distance, boolean mustReturn) {
    farthest = horizon;
    owed = mustReturn ? 2 * horizon : 0;
    horizon = distance;
  }

  /** Covers the arm out to a new horizon, with a number of panels. */
  void extend(Mesh mesh, double distance, int count) {
    double near = arm.point(horizon);
    List<Sample> known = samplesBetween(horizon * 0.999, distance * 1.001);
    for (int i = 1; i <= count; i++) {
      double far = arm.point(i == count ? distance : horizon + (distance - horizon) * i / count);
      mesh.add(Panels.closed(arm, near, far, known));
      near = far;
    }
    horizon = distance;
  }

  /** Returns whether f still oscillates at the horizon, by enough to matter. */
  boolean isWavy(Mesh mesh, Goal goal) {
    List<Panel> zone = mesh.between(arm, 0.999 * horizon, horizon);
    Panel outermost = zone.get(0);
    if (!outermost.isWavy()
        || outermost.estimate(goal.omega).misfit() <= goal.allowance(mesh.errors(goal.omega))) {
      return false;
    }
    Panel finer = Panels.doubled(outermost);
    mesh.replace(outermost, finer);
    return finer.isWavy() && !Refiner.acceptAsNoise(finer);
  }

  /**
   * Moves the horizon out one step if f, which does not oscillate, has a feature near or past it.
   */
  boolean advance(Mesh mesh, double omega, double negligible) {
    List<Panel> zone = mesh.between(arm, horizon / 2, horizon);
    boolean plain =
        (zone.size() == 1 && zone.get(0).chart().arm().equals(arm))
            || largest(horizon / 2, horizon) * horizon <= negligible;
    if (plain && !rises(mesh.holes, negligible) && settles(negligible * omega)) {
      return false;
    }
    extend(mesh, Math.scalb(horizon, STRIDE), 1);
    return true;
  }

  /** Returns whether some sample beyond the horizon is far above what f does inside it. */
  boolean rises(Holes holes, double negligible) {
    double level = largest(horizon / 2, horizon);
    double growth = Math.log(level / largest(horizon / 8, horizon / 4)) / Math.log(4);
    if (growth > STEEPEST_GROWTH && level * horizon > negligible) {
      return true;
    }
    double power = growth > LEAST_GROWTH ? growth + GROWTH_SLACK : 0;
    for (Sample sample : samplesBetween(horizon, Double.POSITIVE_INFINITY)) {
      double distance = arm.distance(sample.x());
      if (!sample.isFinite()) {
        holes.excuse(arm, sample, negligible);
      } else if (sample.size() * distance > negligible
          && !(sample.size() <= 8 * level * Math.pow(distance / horizon, power))
          && !isGarbledBefore(sample)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether cancellation ruins f on the way to a sample, as in √(x²+1) − x. */
  private boolean isGarbledBefore(Sample sample) {
    for (Sample scout : scouts) {
      if (arm.distance(scout.x()) <= arm.distance(sample.x()) && Jitter.garbling(arm, scout) > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether the scouts tend to one power of x, wherever they stray by more than a level.
   */
  private boolean settles(double level) {
    double allowed = SHARPEST_BEND;
    for (int i = 2; i < scouts.size(); i++) {
      Sample before = scouts.get(i - 1);
      Sample scout = scouts.get(i);
      double ratio = before.size() / scouts.get(i - 2).size();
      double expected = before.size() == 0 ? 0 : before.size() * ratio;
      double size = scout.isFinite() ? scout.size() : 0;
      double bend = Math.abs(Math.log(size / expected)) / (STRIDE * Math.log(2));
      boolean turns = scout.real() * before.real() + scout.imaginary() * before.imaginary() < 0;
      if (arm.distance(scout.x()) > 1.5 * horizon
          && (turns || !(bend <= allowed + 1e-12))
          && (size == 0 ? largestUpTo(before) : Math.abs(turns ? size + expected : size - expected))
              > level) {
        return isGarbledBefore(scout);
      }
      allowed = bend < SHARPEST_BEND ? bend : SHARPEST_BEND;
    }
    return true;
  }

  /** Returns whether f drops to 0 for good beyond the horizon, without dying away first. */
  boolean endsAbruptly(double negligible) {
    int last = scouts.size() - 1;
    while (last >= 0 && scouts.get(last).size() == 0) {
      last--;
    }
    if (last < 0 || last == scouts.size() - 1) {
      return false;
    }
    Sample edge =
        Holes.liveEdge(arm, scouts.get(last), scouts.get(last + 1), s -> s.size() != 0, negligible);
    return edge != null && arm.distance(edge.x()) > horizon / 2;
  }

  /** Returns whether the farthest scouts find f as large as ever. */
  boolean persists(boolean wavy) {
    int last = scouts.size() - 1;
    if (last < 0) {
      return false;
    }
    double size = scouts.get(last).size();
    return wavy
        ? largest(0.9 * arm.distance(scouts.get(last - 2).x()), Double.POSITIVE_INFINITY)
            > 0.2 * largest(horizon / 2, horizon)
        : size > 0 && Double.isFinite(size) && size >= 0.999 * scouts.get(last - 1).size();
  }

  List<Sample> samplesBetween(double inner, double outer) {
    List<Sample> found = new ArrayList<>();
    for (Sample sample : arm.curve().samples()) {
      double distance = arm.distance(sample.x());
      if (distance > inner && distance <= outer) {
        found.add(sample);
      }
    }
    return found;
  }

  /** Returns the size of f just before a sample, which may itself lie where f ends. */
  private double largestUpTo(Sample sample) {
    double distance = arm.distance(sample.x());
    return largest(0.9 * distance, distance);
  }

  private double largest(double inner, double outer) {
    double largest = 0;
    for (Sample sample : samplesBetween(inner, outer)) {
      largest = sample.isFinite() ? Math.max(largest, sample.size()) : largest;
    }
    return largest;
  }
}
