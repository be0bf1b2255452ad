package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.FLANK_ERRORS;
import static org.defourier.app.formula.analysis.Tuning.TURN_RESOLUTION;
import static org.defourier.app.formula.analysis.Tuning.TURN_SKEW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Samples of a real function, cut at its turning points into stretches that rise or fall. */
final class Profile {
  /** One value, with the bound on its rounding error. */
  record Sample(double x, double y, double error) implements Comparable<Sample> {
    boolean differsFrom(Sample other) {
      return Math.abs(y - other.y) > 2 * (error + other.error);
    }

    boolean mayBeZero() {
      return Math.abs(y) <= 2 * error;
    }

    boolean isUnknown() {
      return Double.isNaN(y) || error == Double.POSITIVE_INFINITY;
    }

    @Override
    public int compareTo(Sample other) {
      return Double.compare(x, other.x);
    }
  }

  /**
   * A place where the function starts to rise from a low.
   *
   * @param width the distance in which it then rises by two units
   * @param stretch the length of the whole rise
   */
  record Rise(double at, double width, double stretch) {}

  /**
   * Samples from..to rise (1) or fall (−1). An end is a turn, or else the last sample that is
   * known.
   */
  private record Stretch(int from, int to, int direction, boolean turnsAtFrom, boolean turnsAtTo) {}

  private final DoubleFunction<Sample> function;
  private final List<Sample> samples;
  private final List<Site> turns = new ArrayList<>();
  private final List<Stretch> stretches;

  /** Sorts the given samples, and adds more at each turning point that they show. */
  Profile(DoubleFunction<Sample> function, List<Sample> given) {
    this.function = function;
    this.samples = new ArrayList<>(given);
    Collections.sort(samples);
    for (Stretch stretch : cut()) {
      if (stretch.turnsAtTo) {
        locateTurn(stretch.to, stretch.direction);
      }
    }
    Collections.sort(samples);
    stretches = cut();
  }

  List<Sample> samples() {
    return samples;
  }

  /** Returns the turning points, each with the distance within which it is known. */
  List<Site> turns() {
    return turns;
  }

  /** Cuts wherever the samples turn back by more than their rounding errors. */
  private List<Stretch> cut() {
    List<Stretch> found = new ArrayList<>();
    for (int first = 0, end; first < samples.size(); first = end + 1) {
      int from = first;
      int extreme = first;
      boolean turned = false;
      int direction = 0;
      for (end = first; end < samples.size() && !samples.get(end).isUnknown(); end++) {
        Sample next = samples.get(end);
        Sample held = samples.get(extreme);
        double change = next.y - held.y;
        // The extreme is the one that is surely furthest, or a vague sample would hide all after
        // it.
        if (direction != 0 && direction * change > 2 * (next.error - held.error)) {
          extreme = end;
        } else if (next.differsFrom(held) && !(direction * change > 0)) {
          if (direction != 0) {
            found.add(new Stretch(from, extreme, direction, turned, true));
            from = extreme;
            turned = true;
          }
          direction = change > 0 ? 1 : -1;
          extreme = end;
        } else if (direction == 0 && next.error < held.error / 2) {
          from = end;
          extreme = end;
        }
      }
      if (direction != 0) {
        found.add(new Stretch(from, end - 1, direction, turned, false));
      }
    }
    return found;
  }

  /** Narrows the bracket of a maximum (direction 1) or a minimum (−1). */
  private void locateTurn(int index, int direction) {
    Sample left = samples.get(index - 1);
    Sample best = samples.get(index);
    Sample right = samples.get(index + 1);
    while (Double.isFinite(best.y)) {
      double leftGap = gap(best, left);
      double rightGap = gap(best, right);
      boolean level =
          Math.max(leftGap, rightGap) <= TURN_RESOLUTION * Math.min(1, Math.abs(best.y));
      double skew = Grid.doublesBetween(left.x, best.x) / Grid.doublesBetween(best.x, right.x);
      if (level && skew < TURN_SKEW && skew > 1 / TURN_SKEW) {
        break;
      }
      boolean goLeft = level ? skew > 1 : leftGap > rightGap;
      Sample probe = function.apply(Grid.between(best.x, goLeft ? left.x : right.x));
      if (probe.isUnknown()) {
        break;
      }
      samples.add(probe);
      boolean better = direction * (probe.y - best.y) > 0;
      if (goLeft != better) {
        left = better ? best : probe;
      } else {
        right = better ? best : probe;
      }
      best = better ? probe : best;
    }
    turns.add(new Site(Site.Kind.LANDMARK, best.x, right.x - left.x));
  }

  /** Returns the difference that a sample between these two might still lessen. */
  private static double gap(Sample a, Sample b) {
    return areAdjacent(a, b) || !a.differsFrom(b) ? 0 : Math.abs(a.y - b.y);
  }

  private static boolean areAdjacent(Sample a, Sample b) {
    double middle = Grid.between(a.x, b.x);
    return middle == a.x || middle == b.x;
  }

  /** Returns where the function changes sign or touches zero, to the last bit. */
  List<Double> zeros() {
    List<Double> zeros = new ArrayList<>();
    int sure = -1;
    for (int i = 0; i < samples.size(); i++) {
      Sample next = samples.get(i);
      if (next.isUnknown()) {
        sure = -1;
      } else if (!next.mayBeZero()) {
        if (sure >= 0 && (i > sure + 1 || (next.y > 0) != (samples.get(sure).y > 0))) {
          zeros.add(zeroBetween(sure, i));
        }
        sure = i;
      }
    }
    return zeros;
  }

  /** Takes two samples, by index, between which all may be zero. */
  private double zeroBetween(int from, int to) {
    Sample first = samples.get(from);
    Sample last = samples.get(to);
    if (first.x < 0 && last.x > 0) {
      return 0;
    }
    if ((first.y > 0) != (last.y > 0)) {
      return crossing(first, last, 0, 0);
    }
    Sample least = samples.get((from + to + 1) / 2);
    for (Sample sample : samples.subList(from, to)) {
      least = Math.abs(sample.y) < Math.abs(least.y) ? sample : least;
    }
    return centreOfTouch(from, to, least);
  }

  /** Rounding flattens a zero such as that of 1 + cos x, whose flanks give its place far better. */
  private double centreOfTouch(int from, int to, Sample least) {
    double level = Math.copySign(FLANK_ERRORS * least.error, samples.get(from).y);
    double left = flank(from + 1, -1, level);
    double right = flank(to - 1, 1, level);
    double centre = left + (right - left) / 2;
    boolean better =
        Math.abs(centre - least.x) > (right - left) / FLANK_ERRORS + 4 * Math.ulp(centre);
    return better && function.apply(centre).mayBeZero() ? centre : least.x;
  }

  /** Returns where the function first reaches a level on one side of a sample, or NaN. */
  private double flank(int start, int side, double level) {
    for (int i = start + side; level != 0 && i >= 0 && i < samples.size(); i += side) {
      if (samples.get(i).y / level >= 1) {
        return crossing(samples.get(i - side), samples.get(i), level, 0);
      }
    }
    return Double.NaN;
  }

  /** Returns where the function crosses each of some levels, which must be ascending. */
  List<Double> crossings(double[] levels) {
    List<Double> crossings = new ArrayList<>();
    for (int i = 1; i < samples.size(); i++) {
      Sample a = samples.get(i - 1);
      Sample b = samples.get(i);
      if (!a.isUnknown() && !b.isUnknown()) {
        int found = Arrays.binarySearch(levels, Math.min(a.y, b.y));
        int k = found < 0 ? -found - 1 : found;
        for (; k < levels.length && levels[k] <= Math.max(a.y, b.y) && a.y != b.y; k++) {
          crossings.add(crossing(a, b, levels[k], 0));
        }
      }
    }
    return crossings;
  }

  /**
   * Returns the rise from each low that the function has, at a turn or as a plateau.
   *
   * @param unitAt gives, for the sample at a low, the rise that counts as much, or NaN if none does
   */
  List<Rise> rises(ToDoubleFunction<Sample> unitAt) {
    List<Rise> rises = new ArrayList<>();
    for (Stretch stretch : stretches) {
      List<Sample> path = new ArrayList<>(samples.subList(stretch.from, stretch.to + 1));
      boolean forward = stretch.direction > 0;
      if (!forward) {
        Collections.reverse(path);
      }
      Sample low = path.get(0);
      double unit = unitAt.applyAsDouble(low);
      boolean isLow =
          (forward ? stretch.turnsAtFrom : stretch.turnsAtTo) || path.get(1).y - low.y < unit / 4;
      Sample high = path.get(path.size() - 1);
      if (isLow && unit >= 4 * low.error && high.y - low.y > 2.5 * unit) {
        double start = reach(path, low.y + 0.5 * unit, unit);
        double end = reach(path, low.y + 2.5 * unit, unit);
        double width = Math.abs(end - start);
        double at = Math.abs(start - low.x) <= 2 * width ? low.x : start;
        if (isTrueLow(low, unit, end)) {
          rises.add(new Rise(at, width, Math.abs(high.x - low.x)));
        }
      }
    }
    return rises;
  }

  /**
   * ln|x² − 2| has no low of its own: it falls until rounding stops it. Such a low is vague, and
   * far vaguer than the end of its rise.
   */
  private boolean isTrueLow(Sample low, double unit, double end) {
    return low.error < unit / 256 || function.apply(end).error > low.error / 8;
  }

  private double reach(List<Sample> path, double level, double unit) {
    int i = 1;
    while (path.get(i).y < level) {
      i++;
    }
    return crossing(path.get(i - 1), path.get(i), level, unit / 4);
  }

  /** Bisects until the values at the ends are within a slack, or no double is left between. */
  private double crossing(Sample a, Sample b, double level, double slack) {
    while (a.y != level && b.y != level && Math.abs(a.y - b.y) > slack && !areAdjacent(a, b)) {
      Sample middle = function.apply(Grid.between(a.x, b.x));
      if (Double.isNaN(middle.y)) {
        return middle.x;
      } else if ((middle.y > level) == (a.y > level)) {
        a = middle;
      } else {
        b = middle;
      }
    }
    return Math.abs(a.y - level) <= Math.abs(b.y - level) ? a.x : b.x;
  }
}
