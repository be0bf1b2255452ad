package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.CORE_RANGE;
import static org.defourier.app.formula.analysis.Tuning.EXP_RANGE;
import static org.defourier.app.formula.analysis.Tuning.LAST_DECADE;
import static org.defourier.app.formula.analysis.Tuning.LEAST_JUMP;
import static org.defourier.app.formula.analysis.Tuning.MILD_AT_LOW;
import static org.defourier.app.formula.analysis.Tuning.MILD_WAVE;
import static org.defourier.app.formula.analysis.Tuning.NARROW;
import static org.defourier.app.formula.analysis.Tuning.NARROW_IF_RECURRING;
import static org.defourier.app.formula.analysis.Tuning.POINT_WIDTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.defourier.app.formula.analysis.Profile.Sample;

/** Answers questions about terms from their profiles. */
final class Locator {

  private final Graph graph;
  private final WorkLimit work;
  private final Profiler profiler;
  private final Map<Subterm, List<Question>> raisedBy;
  private final Map<Question, List<Site>> answers = new HashMap<>();

  /** A place beyond this, or nearer to 0 than its inverse, is the work of overflow or underflow. */
  private final double outermost;

  /**
   * Prepares a locator.
   *
   * @param raisedBy the questions that each part of the formula raises
   * @param ripples how many points may follow each oscillation
   */
  Locator(
      Graph graph, Map<Subterm, List<Question>> raisedBy, Grid grid, int ripples, WorkLimit work) {
    this.graph = graph;
    this.work = work;
    this.raisedBy = raisedBy;
    this.outermost = Math.pow(10, Math.min(LAST_DECADE, Math.max(100, 1.5 * Grid.decades(graph))));
    this.profiler = new Profiler(graph, grid, ripples, work, this::featuresOf);
  }

  /** Returns the places that a question asks for, but for any in its {@link #gaps}. */
  List<Site> answer(Question question) {
    List<Site> known = answers.putIfAbsent(question, List.of());
    if (known != null) {
      return known;
    }
    List<Site> sites = new ArrayList<>(search(question.kind(), question.term()));
    List<Interval> gaps = gaps(question);
    if (!gaps.isEmpty()) {
      sites.removeIf(site -> Interval.anyContains(gaps, site.at()));
    }
    answers.put(question, sites);
    return sites;
  }

  /** Returns where a term oscillates too often to follow, and widely enough to hide an answer. */
  List<Interval> gaps(Question question) {
    Question.Kind kind = question.kind();
    Subterm u = question.term();
    if (!u.shape.endless() || kind == Question.Kind.CUT) {
      return List.of();
    }
    List<Interval> unresolved = profiler.unresolved(u);
    boolean signed = kind == Question.Kind.SIGN || kind == Question.Kind.TROUGH;
    List<Sample> samples = profiler.profile(signed ? u : graph.abs(u)).samples();
    List<Interval> gaps = new ArrayList<>();
    for (int i = 0, last = samples.size() - 1; i <= last; i++) {
      Sample sample = samples.get(i);
      boolean low =
          i > 0
              && i < last
              && sample.y() < Math.min(samples.get(i - 1).y(), samples.get(i + 1).y());
      if (mayHide(kind, sample, low ? MILD_AT_LOW : MILD_WAVE)
          && Interval.anyContains(unresolved, sample.x())) {
        gaps.add(
            new Interval(
                i == 0 ? Double.NEGATIVE_INFINITY : samples.get(i - 1).x(),
                i == last ? Double.POSITIVE_INFINITY : samples.get(i + 1).x()));
      }
    }
    return Interval.union(gaps);
  }

  private static boolean mayHide(Question.Kind kind, Sample bounded, double mild) {
    if (bounded.error() == Double.POSITIVE_INFINITY) {
      return true;
    }
    double clearance = Math.abs(bounded.y()) - bounded.error();
    return switch (kind) {
      case SIGN -> clearance < 0;
      case BRANCH, DIVISOR -> mild * clearance < bounded.error();
      case CORE -> mild * Math.max(1, clearance) < bounded.error();
      case TROUGH -> bounded.error() > Math.max(2, mild) && clearance < EXP_RANGE;
      case CUT -> false;
    };
  }

  /** Returns where a real term takes each of some values, which must be ascending. */
  List<Double> crossings(Subterm u, double[] levels) {
    return profiler.profile(u).crossings(levels);
  }

  private List<Site> featuresOf(Subterm part) {
    List<Site> sites = new ArrayList<>();
    for (Question question : raisedBy.getOrDefault(part, List.of())) {
      sites.addAll(answer(question));
    }
    return sites;
  }

  private List<Site> search(Question.Kind question, Subterm u) {
    if (u.shape.trend().isLine()) {
      return new Affine(graph, u).answer(question);
    }
    return switch (question) {
      case SIGN -> zeros(u, Site.Kind.CORNER);
      case BRANCH -> zerosAndNearZeros(u, Site.Kind.CORNER);
      case DIVISOR -> zerosAndNearZeros(u, Site.Kind.DIVISOR);
      case TROUGH -> peaks(u, Locator::unitOfExponent, Site.Kind.CORNER);
      case CORE -> peaks(graph.abs(u), Locator::unitOfArgument, Site.Kind.CORNER);
      case CUT -> cuts(u);
    };
  }

  private static double unitOfExponent(Sample low) {
    return Math.abs(low.y()) < 4 * EXP_RANGE ? Math.max(1, 4 * low.error()) : Double.NaN;
  }

  private static double unitOfArgument(Sample low) {
    return low.y() < CORE_RANGE ? Math.max(Math.max(1, 4 * low.error()), low.y()) : Double.NaN;
  }

  private static double unitOfDivisor(Sample low) {
    return low.y() >= Double.MIN_NORMAL ? low.y() : Double.NaN;
  }

  private List<Site> zeros(Subterm u, Site.Kind kind) {
    List<Site> sites = new ArrayList<>();
    for (double x : profiler.profile(u.shape.real() ? u : graph.abs(u)).zeros()) {
      if (Math.abs(x) <= outermost) {
        sites.add(Site.point(kind, Math.abs(x) < 1 / outermost ? 0 : x));
      }
    }
    return sites;
  }

  private List<Site> zerosAndNearZeros(Subterm u, Site.Kind kind) {
    List<Site> zeros = zeros(u, kind);
    List<Site> sites = new ArrayList<>(zeros);
    for (Site low : peaks(graph.abs(u), Locator::unitOfDivisor, kind)) {
      double reach = 4 * low.width() + POINT_WIDTH * Math.abs(low.at());
      if (zeros.stream().noneMatch(zero -> Math.abs(zero.at() - low.at()) <= reach)) {
        sites.add(low);
      }
    }
    return sites;
  }

  /**
   * Returns the narrow rises of a term. One too narrow for doubles is a point of the given kind.
   */
  private List<Site> peaks(Subterm u, ToDoubleFunction<Sample> unitAt, Site.Kind ifPoint) {
    List<Site> sites = new ArrayList<>();
    for (Profile.Rise rise : profiler.profile(u).rises(unitAt)) {
      double distance = Math.abs(rise.at());
      if (distance > outermost) {
        continue;
      }
      if (rise.width() <= POINT_WIDTH * distance) {
        sites.add(Site.point(ifPoint, distance < 1 / outermost ? 0 : rise.at()));
      } else if (NARROW * rise.width() < distance
          && distance > 1 / outermost
          && (!u.shape.endless() || NARROW_IF_RECURRING * rise.width() < rise.stretch())) {
        sites.add(new Site(Site.Kind.PEAK, rise.at(), rise.width()));
      }
    }
    return sites;
  }

  /** Every cut lies on an axis. Returns the crossings of that axis at which the function jumps. */
  private List<Site> cuts(Subterm function) {
    Subterm u = function.op.isBessel() ? function.right : function.left;
    Subterm across =
        switch (function.op) {
          case ATAN, ASINH -> graph.re(u);
          case ATAN2 -> u;
          default -> graph.im(u);
        };
    if (across.isConstant()) {
      return List.of();
    }
    Tape tape = new Tape(graph, function);
    List<Site> sites = new ArrayList<>(answer(new Question(Question.Kind.SIGN, across)));
    sites.removeIf(crossing -> !jumps(tape, crossing.at()));
    return sites;
  }

  private boolean jumps(Tape function, double x) {
    double step = x == 0 ? 1e-100 : 64 * POINT_WIDTH * Math.abs(x);
    Rounded before = work.evaluate(function, x - step);
    Rounded after = work.evaluate(function, x + step);
    double slope = work.evaluate(function, x + 3 * step).distanceTo(after);
    return before.distanceTo(after)
        > Math.max(LEAST_JUMP * (before.size() + after.size()), 4 * slope);
  }
}
