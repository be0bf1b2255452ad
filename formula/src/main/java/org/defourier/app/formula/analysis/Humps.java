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
import java.util.Comparator;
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

  private Humps(Shares shares, int side, List<Site> sites) {
    this.side = side;
    this.shares = shares;
    this.curves = new ShareCurves(shares);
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
    Humps left = new Humps(new Shares(formula, -1, work), -1, sites);
    Humps right = new Humps(new Shares(formula, 1, work), 1, sites);
    double outermost = Math.max(left.outermost(), right.outermost());
    for (Humps humps : List.of(left, right)) {
      humps.find(outermost).forEach(findings::add);
      if (humps.curves.spills()) {
        findings.addSpill(humps.side);
      }
    }
  }

  /** Returns ln |x| at the last top or feature. */
  private double outermost() {
    double last = stated.isEmpty() ? Double.NEGATIVE_INFINITY : stated.last();
    return curves.tops().stream().filter(this::matters).mapToDouble(Top::t).reduce(last, Math::max);
  }

  /** Takes the outermost scale of both sides, which keeps an integrator from looking further in. */
  private List<Hump> find(double outermost) {
    List<Top> tops = new ArrayList<>(curves.tops());
    tops.removeIf(top -> !matters(top) || isNear(stated, top, HUMP_RESOLUTION));
    // A feature has the integrator sample a hump beside it, but not follow its waves.
    List<Top> beside = new ArrayList<>(tops);
    beside.removeIf(top -> !isNear(stated, top, IN_SIGHT));
    tops.removeIf(top -> isNear(stated, top, IN_SIGHT));
    tops.sort(Comparator.comparingDouble(Top::t));
    int shown =
        tops.isEmpty() || outermost - tops.get(0).t() > PROBED_DEPTH ? 0 : onFirstScale(tops);
    List<Hump> humps = new ArrayList<>();
    addHeaviest(beside, false, humps);
    addHeaviest(tops.subList(0, shown), false, humps);
    addHeaviest(tops.subList(shown, tops.size()), true, humps);
    return humps;
  }

  /** The heaviest top stands for those around it. */
  private void addHeaviest(List<Top> tops, boolean hidden, List<Hump> humps) {
    tops.sort(Comparator.comparingDouble(top -> -top.share()));
    TreeSet<Double> taken = new TreeSet<>();
    for (Top top : tops) {
      if (!isNear(taken, top, IN_SIGHT)) {
        taken.add(top.t());
        Subterm part = shares.parts().get(top.part()).term();
        double mass = SAFETY * Math.exp(top.share());
        double distance = Math.exp(top.t());
        humps.add(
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
    return !places.subSet(top.t() - length, top.t() + length).isEmpty();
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
    List<Top> scale = tops.subList(0, count);
    double heaviest = scale.stream().mapToDouble(Top::share).max().orElseThrow();
    boolean level =
        scale.stream().allMatch(top -> isLevel(top) || top.share() < heaviest - LOG_COMPARABLE);
    boolean bends = !(Math.abs(curves.departure(WHOLE, next - 1)) < LEAST_BEND);
    boolean probed =
        next == Double.POSITIVE_INFINITY
            ? Math.abs(first) < PROBED_DEPTH
            : next > first && next - first < PROBED_DEPTH && level;
    // On a long enough range, a background that goes on would be all that the samples show.
    double beyond = curves.whole(first + DEEPEST_PROBE);
    boolean buried =
        beyond < heaviest + LOG_OUTWEIGHED && curves.share(WHOLE, LOG_FARTHEST) > beyond + 1;
    return bends && probed && !(buried && next == Double.POSITIVE_INFINITY) ? count : 0;
  }

  private boolean isInSight(Top top, Top first) {
    double distance = top.t() - first.t();
    return distance < IN_SIGHT || (distance < IN_SIGHT_IF_LEVEL && isLevel(top) && isLevel(first));
  }

  private boolean isLevel(Top top) {
    return !(curves.innerSlope(top.part()) > LEVEL_SLOPE);
  }
}
