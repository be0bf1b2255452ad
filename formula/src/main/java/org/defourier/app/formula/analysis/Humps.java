package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.DEEPEST_PROBE;
import static org.defourier.app.formula.analysis.Tuning.EXP_RANGE;
import static org.defourier.app.formula.analysis.Tuning.HUMP_RESOLUTION;
import static org.defourier.app.formula.analysis.Tuning.IN_SIGHT;
import static org.defourier.app.formula.analysis.Tuning.IN_SIGHT_IF_LEVEL;
import static org.defourier.app.formula.analysis.Tuning.LEAST_BEND;
import static org.defourier.app.formula.analysis.Tuning.LEVEL_SLOPE;
import static org.defourier.app.formula.analysis.Tuning.LOG_COMPARABLE;
import static org.defourier.app.formula.analysis.Tuning.LOG_FARTHEST;
import static org.defourier.app.formula.analysis.Tuning.LOG_NEGLIGIBLE;
import static org.defourier.app.formula.analysis.Tuning.LOG_OUTWEIGHED;
import static org.defourier.app.formula.analysis.Tuning.NARROW;
import static org.defourier.app.formula.analysis.Tuning.PROBED_DEPTH;
import static org.defourier.app.formula.analysis.Tuning.SAFETY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.defourier.app.formula.analysis.ShareCurves.Top;

/**
 * Finds the broad parts of a formula that samples may miss, on one side of 0.
 *
 * <p>An integrator finds one scale by itself: samples on both sides of it show different powers of
 * x, and it closes in. It does not find a part that comes and goes between two samples, as the
 * second term of exp(−x) + 1e10 u⁶ exp(−u) does for u = 1e10 x. So every top of a part's {@link
 * Shares share} is stated, unless it is near a feature or on that one scale.
 */
final class Humps {
  /** The index of the part that is f itself. */
  private static final int WHOLE = 0;

  private final int side;
  private final Shares shares;
  private final ShareCurves curves;

  /** The places, as ln |x|, around which an integrator is told to sample. */
  private final TreeSet<Double> stated = new TreeSet<>();

  private Humps(ShareCurves curves, int side, List<Site> sites) {
    this.side = side;
    this.shares = curves.shares();
    this.curves = curves;
    for (Site site : sites) {
      if (side * site.at() > 0 && site.kind() != Site.Kind.DIVISOR) {
        stated.add(Math.log(side * site.at()));
      }
    }
  }

  /** Adds the humps on both sides to the features that were found. */
  static void addTo(Graph graph, Tape formula, Findings findings) {
    try {
      if (!graph.root().isConstant()) {
        addTo(formula, new WorkLimit(graph), findings);
      }
    } catch (WorkLimit.Exhausted e) {
      findings.leaveAll(graph.root());
    }
  }

  private static void addTo(Tape formula, WorkLimit work, Findings findings) {
    List<Site> sites = findings.sites();
    ShareCurves right = new ShareCurves(new Shares(formula, 1, work));
    List<Humps> sides = new ArrayList<>();
    if (LeftSide.isMirrored(formula)) {
      sides.add(new Humps(right, -1, sites));
    } else if (!LeftSide.isUndefined(formula)) {
      sides.add(new Humps(new ShareCurves(new Shares(formula, -1, work)), -1, sites));
    }
    sides.add(new Humps(right, 1, sites));
    double outermost = Math.max(sides.get(0).outermost(), sides.get(sides.size() - 1).outermost());
    for (Humps humps : sides) {
      humps.find(outermost, findings);
      if (humps.curves.spills()) {
        findings.addSpill(humps.side);
      }
    }
  }

  /** Returns ln |x| at the last top or feature. */
  private double outermost() {
    double last = stated.isEmpty() ? Double.NEGATIVE_INFINITY : stated.last();
    for (Top top : curves.tops()) {
      last = top.t() > last && matters(top) ? top.t() : last;
    }
    return last;
  }

  /** Takes the outermost scale of both sides, which keeps an integrator from looking further in. */
  private void find(double outermost, Findings findings) {
    // A feature has the integrator sample a hump beside it, but not follow its waves.
    List<Top> beside = new ArrayList<>();
    List<Top> apart = new ArrayList<>();
    for (Top top : curves.tops()) {
      if (matters(top) && !isNear(stated, top, HUMP_RESOLUTION)) {
        (isNear(stated, top, IN_SIGHT) ? beside : apart).add(top);
      }
    }
    int shown =
        apart.isEmpty() || outermost - apart.get(0).t() > PROBED_DEPTH ? 0 : onFirstScale(apart);
    addHeaviest(beside, false, findings);
    addHeaviest(apart.subList(0, shown), false, findings);
    addHeaviest(apart.subList(shown, apart.size()), true, findings);
  }

  /** The heaviest top stands for those around it. */
  private void addHeaviest(List<Top> tops, boolean hidden, Findings findings) {
    Collections.sort(tops);
    TreeSet<Double> taken = new TreeSet<>();
    for (Top top : tops) {
      if (!isNear(taken, top, IN_SIGHT)) {
        taken.add(top.t());
        Subterm part = shares.parts().get(top.part()).term();
        double mass = SAFETY * Math.exp(top.share());
        double distance = Math.exp(top.t());
        findings.add(
            new Hump(
                part,
                side * distance,
                distance / NARROW,
                mass,
                shares.wavesAbove(top.share() + LOG_NEGLIGIBLE, top.t()),
                hidden));
      }
    }
  }

  /** A part that underflows, or changes no digit of f, is not in f as doubles compute it. */
  private boolean matters(Top top) {
    return Math.abs(top.share() - top.t()) < EXP_RANGE
        && !(top.share() - curves.share(WHOLE, top.t()) < LOG_NEGLIGIBLE);
  }

  private static boolean isNear(NavigableSet<Double> places, Top top, double length) {
    Double next = places.ceiling(top.t() - length);
    return next != null && next < top.t() + length;
  }

  /** Returns how many of some ascending tops lie on a scale that samples of f show. */
  private int onFirstScale(List<Top> tops) {

    double first = tops.get(0).t();
    int count = 1;
    while (count < tops.size() && isInSight(tops.get(count), tops.get(0))) {
      count++;
    }
    Double feature = stated.isEmpty() ? null : stated.first();
    double next = feature == null ? Double.POSITIVE_INFINITY : feature;
    next = count < tops.size() ? Math.min(next, tops.get(count).t()) : next;
    double heaviest = Double.NEGATIVE_INFINITY;
    double heaviestSteep = Double.NEGATIVE_INFINITY;
    for (Top top : tops.subList(0, count)) {
      heaviest = Math.max(heaviest, top.share());
      heaviestSteep = isLevel(top) ? heaviestSteep : Math.max(heaviestSteep, top.share());
    }
    boolean level = heaviestSteep < heaviest - LOG_COMPARABLE;
    boolean bends = !(Math.abs(curves.departure(WHOLE, next - 1)) < LEAST_BEND);
    boolean probed =
        next == Double.POSITIVE_INFINITY
            ? Math.abs(first) < PROBED_DEPTH
            : next > first && next - first < PROBED_DEPTH && level;
    return bends && probed && !(next == Double.POSITIVE_INFINITY && isBuried(first, heaviest))
        ? count
        : 0;
  }

  /**
   * On a long enough range, a background that goes on would be all that the samples show. A bound
   * that goes on where f is 0, as that of log(1 + exp(−x)) does, is none.
   */
  private boolean isBuried(double t, double share) {
    double last = curves.share(WHOLE, LOG_FARTHEST);
    if (!(last > Double.NEGATIVE_INFINITY)) {
      return false;
    }
    double beyond = shares.at(t + DEEPEST_PROBE)[WHOLE];
    return beyond < share + LOG_OUTWEIGHED
        && last > beyond + 1
        && !shares.vanishesAt(t + DEEPEST_PROBE);
  }

  private boolean isInSight(Top top, Top first) {
    double distance = top.t() - first.t();
    return distance < IN_SIGHT || (distance < IN_SIGHT_IF_LEVEL && isLevel(top) && isLevel(first));
  }

  private boolean isLevel(Top top) {
    return !(curves.innerSlope(top.part()) > LEVEL_SLOPE);
  }
}
