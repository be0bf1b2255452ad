package org.defourier.app.formula.analysis;

import static java.util.Objects.requireNonNull;
import static org.defourier.app.formula.analysis.Tuning.CANCELLING_ULPS;
import static org.defourier.app.formula.analysis.Tuning.FINE_STEP;
import static org.defourier.app.formula.analysis.Tuning.GRID_STEP;
import static org.defourier.app.formula.analysis.Tuning.LADDER_RATIO;
import static org.defourier.app.formula.analysis.Tuning.LOWEST_RUNG;
import static org.defourier.app.formula.analysis.Tuning.MAX_COLUMNS;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.defourier.app.formula.analysis.Profile.Sample;
import org.defourier.app.formula.tree.Op;

/**
 * Makes the profiles of terms, from the leaves up.
 *
 * <p>A term can change suddenly only where one of its parts has a feature, a zero or a turning
 * point. So it is sampled on a coarse grid, and on a geometric ladder around each such landmark.
 */
final class Profiler {

  private final Graph graph;
  private final Grid grid;
  private final int rippleCap;
  private final WorkLimit work;
  private final Function<Subterm, List<Site>> features;
  private final Map<Subterm, Profile> profiles = new HashMap<>();
  private final Map<Subterm, List<Site>> landmarks = new HashMap<>();
  private final Map<Subterm, Ripples> ripples = new HashMap<>();

  /** The values of terms on the grid. */
  private final Map<Subterm, Rounded[]> columns = new HashMap<>();

  Profiler(
      Graph graph,
      Grid grid,
      int rippleCap,
      WorkLimit work,
      Function<Subterm, List<Site>> features) {
    this.graph = graph;
    this.grid = grid;
    this.rippleCap = rippleCap;
    this.work = work;
    this.features = features;
  }

  /** Returns the profile of a real term. */
  Profile profile(Subterm term) {
    Profile profile = profiles.get(term);
    if (profile == null) {
      profile = draw(term);
      profiles.put(term, profile);
    }
    return profile;
  }

  /**
   * Returns where a term oscillates too often to follow. There its profile takes {@link
   * WaveBounds}.
   */
  List<Interval> unresolved(Subterm term) {
    List<Interval> all = new ArrayList<>();
    if (term.shape.endless()) {
      for (Subterm part : graph.below(term)) {
        all.addAll(ripples(part).unresolved());
      }
    }
    return all.isEmpty() ? all : Interval.union(all);
  }

  private Profile draw(Subterm term) {
    Tape tape = new Tape(graph, term);
    Set<Double> extra = pointsAtLandmarks(tape.terms());
    List<Interval> unresolved = unresolved(term);
    DoubleFunction<Sample> function =
        x -> {
          boolean blind = Interval.anyContains(unresolved, x);
          return sample(
              x, work.evaluate(tape, x, blind ? WaveBounds::apply : Tape.Arithmetic.PLAIN));
        };
    List<Sample> samples = new ArrayList<>();
    Rounded[] column = column(tape.terms());
    for (int i = 0; i < column.length; i++) {
      double x = grid.points()[i];
      extra.remove(x);
      samples.add(Interval.anyContains(unresolved, x) ? function.apply(x) : sample(x, column[i]));
    }
    for (double x : extra) {
      samples.add(function.apply(x));
    }
    Profile profile = new Profile(function, samples);
    boolean clusters = term.op == Op.ADD && !term.shape.endless() && !term.shape.tabulated();
    if (clusters && (term.left.op == Op.ADD || term.right.op == Op.ADD)) {
      profile = withMore(profile, function, whereTermsCancel(profile.samples()));
    }
    return clusters ? withMore(profile, function, besideZerosAndTurns(profile)) : profile;
  }

  /** Zeros and turns come in clusters, as those of a polynomial that was multiplied out do. */
  private Set<Double> besideZerosAndTurns(Profile first) {
    Set<Double> extra = new TreeSet<>();
    for (Site site : zerosAndTurns(first)) {
      addLadder(site, extra);
    }
    return extra;
  }

  /** Two zeros may lie between two samples and leave no turn, but the terms then cancel at both. */
  private static Set<Double> whereTermsCancel(List<Sample> samples) {
    Set<Double> extra = new TreeSet<>();
    for (int i = 1; i < samples.size(); i++) {
      Sample a = samples.get(i - 1);
      Sample b = samples.get(i);
      double ulps =
          Math.max(a.error() / Math.abs(a.y()), b.error() / Math.abs(b.y())) / Rounded.EPSILON;
      double decades = Math.log10(b.x() / a.x());
      if (ulps > CANCELLING_ULPS && Math.abs(decades) < 2 * GRID_STEP) {
        int steps = (int) Math.ceil(Math.abs(decades) / FINE_STEP);
        for (int k = 1; k < steps; k++) {
          extra.add(a.x() * Math.pow(10, decades * k / steps));
        }
      }
    }
    return extra;
  }

  private static Profile withMore(
      Profile first, DoubleFunction<Sample> function, Set<Double> extra) {
    List<Sample> samples = new ArrayList<>(first.samples());
    for (Sample sample : samples) {
      extra.remove(sample.x());
    }
    for (double x : extra) {
      samples.add(function.apply(x));
    }
    return extra.isEmpty() ? first : new Profile(function, samples);
  }

  private static Sample sample(double x, Rounded value) {
    return new Sample(x, value.re(), value.error());
  }

  /** Returns the points to add to the grid for the last of some terms, which needs the others. */
  private Set<Double> pointsAtLandmarks(List<Subterm> parts) {
    work.spend(parts.size());
    BitSet wholeSums = new BitSet();
    for (Subterm part : parts) {
      if (part.op != Op.ADD) {
        wholeSums.set(part.left.id);
        wholeSums.set(part.right.id);
      }
    }
    Subterm top = parts.get(parts.size() - 1);
    Set<Double> points = new TreeSet<>();
    for (Subterm part : parts) {
      points.addAll(ripples(part).points());
      if (part.op == Op.CALL) {
        points.addAll(TableFeatures.someKnots(graph, part));
      }
      List<Site> sites = new ArrayList<>();
      if (!part.equals(top)) {
        sites.addAll(features.apply(part));
      }
      if (part.op == Op.ADD && !part.isConstant() && wholeSums.get(part.id)) {
        sites.addAll(landmarksOfSum(part));
      }
      for (Site site : sites) {
        if (site.kind() == Site.Kind.LANDMARK && (part.shape.endless() || part.shape.tabulated())) {
          points.add(site.at());
        } else {
          addLadder(site, points);
        }
      }
      work.spend(sites.size());
    }
    return points;
  }

  private List<Site> landmarksOfSum(Subterm sum) {
    List<Site> known = landmarks.putIfAbsent(sum, List.of());
    if (known != null) {
      return known;
    }
    List<Site> found;
    if (sum.shape.trend().isLine()) {
      double root = new Affine(graph, sum).root();
      found = List.of(Site.point(Site.Kind.LANDMARK, root));
      if (!sum.shape.real()) {
        found = new Affine(graph, sum).answer(Question.Kind.BRANCH);
      }
    } else if (sum.shape.sign() != 0 && (sum.left.isConstant() || sum.right.isConstant())) {
      found = List.of();
    } else {
      found = zerosAndTurns(profile(sum.shape.real() ? sum : graph.abs(sum)));
    }
    landmarks.put(sum, found);
    return found;
  }

  private static List<Site> zerosAndTurns(Profile profile) {
    List<Site> sites = new ArrayList<>(profile.turns());
    for (double x : profile.zeros()) {
      sites.add(Site.point(Site.Kind.LANDMARK, x));
    }
    return sites;
  }

  private void addLadder(Site site, Set<Double> points) {
    double size = Math.abs(site.at());
    if (size < Double.MIN_NORMAL || !grid.covers(site.at())) {
      return;
    }
    points.add(site.at());
    double lowest = Math.max(site.width() / 2, LOWEST_RUNG * size);
    for (double rung = size / 3; rung >= lowest; rung /= LADDER_RATIO) {
      if (grid.covers(site.at() - rung) && grid.covers(site.at() + rung)) {
        points.add(site.at() - rung);
        points.add(site.at() + rung);
      }
    }
  }

  /** Returns the points that follow a term's own oscillation. */
  private Ripples ripples(Subterm term) {
    if (!term.shape.endless()) {
      return Ripples.NONE;
    }
    Ripples known = ripples.putIfAbsent(term, Ripples.NONE);
    if (known != null) {
      return known;
    }
    Subterm phase = Phases.of(graph, term);
    if (phase == null) {
      return Ripples.NONE;
    }
    Tape tape = new Tape(graph, phase);
    Set<Double> start = new TreeSet<>(pointsAtLandmarks(tape.terms()));
    for (double x : grid.points()) {
      start.add(x);
    }
    Ripples found = Ripples.follow(x -> work.evaluate(tape, x), List.copyOf(start), rippleCap);
    ripples.put(term, found);
    return found;
  }

  /** Returns the values on the grid of the last of some terms, which needs the others. */
  private Rounded[] column(List<Subterm> parts) {
    if (columns.size() > MAX_COLUMNS) {
      columns.clear();
    }
    for (Subterm term : parts) {
      if (!columns.containsKey(term)) {
        columns.put(term, columnOf(term));
      }
    }
    return requireNonNull(columns.get(parts.get(parts.size() - 1)));
  }

  private Rounded[] columnOf(Subterm term) {
    Rounded[] column = new Rounded[grid.points().length];
    work.spend(column.length);
    Rounded[] test = columns.getOrDefault(term.test, column);
    Rounded[] left = columns.getOrDefault(term.left, column);
    Rounded[] right = columns.getOrDefault(term.right, column);
    for (int i = 0; i < column.length; i++) {
      if (term.constant != null) {
        column[i] = term.constant;
      } else if (term.op == Op.VARIABLE) {
        column[i] = Rounded.exactly(grid.points()[i]);
      } else {
        column[i] = Rounded.of(term, test[i], left[i], right[i]);
      }
    }
    return column;
  }
}
