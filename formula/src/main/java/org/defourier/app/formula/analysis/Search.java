package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.FEW_RIPPLES;
import static org.defourier.app.formula.analysis.Tuning.MANY_RIPPLES;
import static org.defourier.app.formula.analysis.Tuning.PERIODS_OF_POLES;
import static org.defourier.app.formula.analysis.Tuning.PERIOD_START;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.defourier.api.Feature;
import org.defourier.app.formula.tree.Op;

/** Finds a formula's features: it puts each question of {@link Hazards} to a suitable locator. */
final class Search {

  private final Graph graph;
  private final WorkLimit work;
  private final Map<Subterm, List<Question>> raisedBy = new HashMap<>();
  private final Locator quick;
  private final Locator thorough;
  private final Divisors divisors;
  private final Findings findings;

  private Search(Graph graph, Map<Question, Subterm> questions, Findings findings) {
    this.graph = graph;
    this.work = new WorkLimit(graph);
    this.findings = findings;
    for (Map.Entry<Question, Subterm> entry : questions.entrySet()) {
      raisedBy.putIfAbsent(entry.getValue(), new ArrayList<>());
      raisedBy.get(entry.getValue()).add(entry.getKey());
    }
    Grid grid = Grid.logarithmic(graph);
    quick = new Locator(graph, raisedBy, grid, FEW_RIPPLES, work);
    thorough = new Locator(graph, raisedBy, grid, MANY_RIPPLES, work);
    divisors = new Divisors(graph, work);
  }

  /** Adds the features of a formula to some findings. Returns false if the work ran out. */
  static boolean addTo(Graph graph, Findings findings) {
    Map<Question, Subterm> questions = Hazards.of(graph);
    boolean asked = !questions.isEmpty() || graph.root().shape.tabulated();
    return !asked || new Search(graph, questions, findings).run();
  }

  /** Returns false if the work ran out. */
  private boolean run() {
    for (Subterm part : graph.parts()) {
      try {
        if (part.op == Op.CALL && !part.isConstant()) {
          TableFeatures.featuresOf(graph, part, quick).forEach(findings::add);
        }
        for (Question question : raisedBy.getOrDefault(part, List.of())) {
          if (question.term().shape.trend().isPeriodic()) {
            answerInOnePeriod(question, part);
          } else {
            answer(question, part);
          }
        }
      } catch (WorkLimit.Exhausted e) {
        findings.leaveAll(part);
        return false;
      }
    }
    return true;
  }

  private void answer(Question question, Subterm asker) {
    List<Site> sites = quick.answer(question);
    List<Interval> firstGaps = quick.gaps(question);
    if (!firstGaps.isEmpty()) {
      sites = thorough.answer(question);
      List<Interval> gaps = thorough.gaps(question);
      // If a closer look narrowed the gaps and found nothing, the bound is too wide, as for J² +
      // Y².
      if (gaps.equals(firstGaps) || sites.stream().anyMatch(site -> site.at() != 0)) {
        findings.leave(asker, gaps);
      }
    }
    for (Site found : sites) {
      Site site = polished(found, question.term());
      findings.add(site);
      if (site.kind() == Site.Kind.DIVISOR) {
        divisors.at(site.at(), asker).ifPresent(findings::add);
      }
    }
  }

  /** Rounding moves the zero of an expanded polynomial by many ulps, which a pole does not bear. */
  private Site polished(Site site, Subterm divisor) {
    if (site.kind() != Site.Kind.DIVISOR
        || !divisor.shape.real()
        || divisor.shape.trend().isLine()) {
      return site;
    }
    return Site.point(site.kind(), Careful.zeroNear(new Tape(graph, divisor), site.at()));
  }

  private void answerInOnePeriod(Question question, Subterm asker) {
    double period = question.term().shape.trend().period();
    double start = PERIOD_START * period;
    Grid window = Grid.window(start - period / 2, start + 1.5 * period);
    Locator locator = new Locator(graph, raisedBy, window, MANY_RIPPLES, work);
    List<Double> corners = new ArrayList<>();
    for (Site site : Site.distinct(locator.answer(question))) {
      if (site.at() >= start && site.at() < start + period) {
        switch (site.kind()) {
          case PEAK -> corners.addAll(around(site, period));
          case DIVISOR -> corners.addAll(divide(phase(site.at(), period), period, asker));
          default -> corners.add(site.at());
        }
      }
    }
    state(corners, period);
    if (!locator.gaps(question).isEmpty()) {
      findings.leaveAll(asker);
    }
  }

  /** A peak that recurs is stated as corners that close in on it. */
  private static List<Double> around(Site peak, double period) {
    List<Double> corners = new ArrayList<>();
    for (double distance = 2 * peak.width(); distance < period / 4; distance *= 4) {
      corners.add(peak.at() - distance);
      corners.add(peak.at() + distance);
    }
    return corners;
  }

  /** States the poles at a zero that recurs. Returns the zero if it is a mere corner. */
  private List<Double> divide(double zero, double period, Subterm quotient) {
    List<Site> found = new ArrayList<>();
    for (int k = -PERIODS_OF_POLES; k <= PERIODS_OF_POLES; k++) {
      Optional<Site> site = divisors.at(zero + k * period, quotient);
      site.filter(point -> point.kind() != Site.Kind.PEAK).ifPresent(found::add);
    }
    if (found.stream().noneMatch(site -> site.kind() == Site.Kind.POLE)) {
      return found.isEmpty() ? List.of() : List.of(zero);
    }
    found.forEach(findings::add);
    double end = PERIODS_OF_POLES * period;
    findings.leave(
        quotient,
        List.of(
            new Interval(Double.NEGATIVE_INFINITY, zero - end),
            new Interval(zero + end, Double.POSITIVE_INFINITY)));
    return List.of();
  }

  /** States corners that recur, as one series if they are evenly spaced. */
  private void state(List<Double> corners, double period) {
    double spacing = period / corners.size();
    List<Double> phases = corners.stream().map(x -> phase(x, period)).sorted().toList();
    boolean even = !phases.isEmpty();
    for (int i = 1; i < phases.size(); i++) {
      even &= Math.abs(phases.get(i) - phases.get(i - 1) - spacing) <= 16 * Math.ulp(period);
    }
    if (even) {
      double first = phases.get(0);
      boolean atZero = phases.contains(0.0);
      findings.add(new Feature.Periodic(atZero ? 0 : phase(first, spacing), spacing));
    } else {
      phases.forEach(at -> findings.add(new Feature.Periodic(at, period)));
    }
  }

  /** Returns the one of x + k · period that is nearest to 0, and 0 if it is within rounding. */
  private static double phase(double x, double period) {
    double phase = Math.IEEEremainder(x, period);
    return Math.abs(phase) <= 8 * Math.ulp(period) ? 0 : phase;
  }
}
