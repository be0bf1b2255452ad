package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.DEAD_RIPPLE;
import static org.defourier.app.formula.analysis.Tuning.RIPPLE_STEP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleFunction;

/**
 * Points close enough to follow the oscillation of exp(iθ), as far as a cap allows.
 *
 * @param unresolved where the cap was not enough
 */
record Ripples(List<Double> points, List<Interval> unresolved) {
  static final Ripples NONE = new Ripples(List.of(), List.of());

  private record Step(double from, Rounded first, double to, Rounded last) {
    double lowestPhase() {
      return first.re() * last.re() < 0 ? 0 : Math.min(Math.abs(first.re()), Math.abs(last.re()));
    }

    boolean isTooLong() {
      boolean damped =
          Math.min(first.im(), last.im()) > DEAD_RIPPLE
              || Math.max(first.im(), last.im()) < -DEAD_RIPPLE;
      double middle = Grid.between(from, to);
      return Math.abs(first.re() - last.re()) > RIPPLE_STEP
          && !damped
          && middle != from
          && middle != to;
    }
  }

  /** Halves the steps between some ascending points, the steps of lowest phase first. */
  static Ripples follow(DoubleFunction<Rounded> phase, List<Double> start, int cap) {
    PriorityQueue<Step> steps = new PriorityQueue<>(Comparator.comparingDouble(Step::lowestPhase));
    Rounded previous = phase.apply(start.get(0));
    for (int i = 1; i < start.size(); i++) {
      Rounded next = phase.apply(start.get(i));
      offer(steps, new Step(start.get(i - 1), previous, start.get(i), next));
      previous = next;
    }
    List<Double> points = new ArrayList<>();
    while (!steps.isEmpty() && points.size() < cap) {
      Step step = steps.remove();
      double middle = Grid.between(step.from, step.to);
      Rounded value = phase.apply(middle);
      points.add(middle);
      offer(steps, new Step(step.from, step.first, middle, value));
      offer(steps, new Step(middle, value, step.to, step.last));
    }
    List<Interval> unresolved = new ArrayList<>();
    for (Step step : steps) {
      unresolved.add(
          new Interval(
              step.from == start.get(0) ? Double.NEGATIVE_INFINITY : step.from,
              step.to == start.get(start.size() - 1) ? Double.POSITIVE_INFINITY : step.to));
    }
    return new Ripples(points, Interval.union(unresolved));
  }

  private static void offer(PriorityQueue<Step> steps, Step step) {
    if (step.isTooLong()) {
      steps.add(step);
    }
  }
}
