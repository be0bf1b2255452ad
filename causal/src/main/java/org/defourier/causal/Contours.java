package org.defourier.causal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the lines Re s = c for some times. Any line right of the abscissa gives f, but rounding
 * errors grow with exp(ct) ∫ |F|. That is least near c = abscissa + 1/t, or at a saddle further
 * right where f is tiny. Times share a line as long as that costs them little.
 *
 * <p>The lines are the rungs of a ladder: rung k lies 2^(k/2) right of the abscissa.
 */
final class Contours {
  /**
   * A line and the indices of the times that it serves.
   *
   * @param floor 0, unless f vanishes there as it does before a delay. It is then what is left of
   *     the integral to rounding, and no digit of f is worth seeking
   */
  record Contour(double c, double floor, List<Integer> rows) {}

  /** The least distance from the abscissa, times t: for a line of its own, and a shared one. */
  private static final double NEAREST = 0.75;

  private static final double NEAREST_SHARED = 1.0 / 100;

  /** The greatest distance times t, beyond which nothing is left of F in doubles. */
  private static final double FURTHEST = 1500;

  private static final double LEAST_SIZE = 1e-250;

  /** The logarithm of the factor by which sharing a line may raise the rounding errors. */
  private static final double SPARE = 3;

  /** An integral reaches this share of ∫ |F| with ease. */
  private static final double EASY = 1e-12;

  private final Probe probe;
  private final double abscissa;

  /** A cost that the absolute tolerance allows. */
  private final double harmless;

  private final Map<Integer, Double> logMasses = new HashMap<>();

  Contours(Probe probe, double abscissa, double absoluteTolerance) {
    this.probe = probe;
    this.abscissa = abscissa;
    harmless = Math.log(absoluteTolerance / EASY);
  }

  /** Returns lines that serve these rows of the times, each of them once. */
  List<Contour> serving(List<Integer> rows, double[] times) {
    List<Integer> latestFirst = new ArrayList<>(rows);
    latestFirst.sort(Comparator.comparingDouble(row -> -times[row]));
    List<Contour> contours = new ArrayList<>();
    int rung = 0;
    for (int row : latestFirst) {
      int best = best(times[row]);
      if (contours.isEmpty() || !serves(rung, times[row], best)) {
        rung = best;
        double floor = vanishes(rung, times[row]) ? EASY * Math.exp(logMass(rung)) : 0;
        contours.add(new Contour(line(rung), floor, new ArrayList<>()));
      }
      contours.get(contours.size() - 1).rows.add(row);
    }
    return contours;
  }

  private int best(double t) {
    int best = (int) Math.ceil(2 * Math.log(NEAREST / t) / Math.log(2));
    double least = cost(best, best, t);
    double furthest = FURTHEST / t + Math.max(0, -abscissa);
    for (int rung = best + 1; least > harmless && distance(rung) < furthest; rung++) {
      double cost = cost(rung, rung, t);
      if (cost < least) {
        best = rung;
        least = cost;
      } else if (cost > least + SPARE) {
        break;
      }
    }
    return best;
  }

  /** Returns whether the cost is still falling fast where F leaves the doubles. */
  private boolean vanishes(int rung, double t) {
    return cost(rung, rung, t) < cost(rung - 1, rung - 1, t) - SPARE
        && logMass(rung + 1) == Double.POSITIVE_INFINITY;
  }

  private boolean serves(int rung, double t, int best) {
    return distance(rung) * t >= NEAREST_SHARED
        && cost(rung, best, t) <= Math.max(harmless, cost(best, best, t) + SPARE);
  }

  /** Returns ln(exp(ct) ∫ |F|). A line has at least the mass of those to its right, up to one. */
  private double cost(int rung, int upTo, double t) {
    double logMass = logMass(rung);
    for (int further = rung + 1; further <= upTo; further++) {
      logMass = Math.max(logMass, logMass(further));
    }
    return line(rung) * t + logMass;
  }

  /** Estimates ln ∫ |F| near the real axis. It is infinite if F leaves the doubles there. */
  private double logMass(int rung) {
    return logMasses.computeIfAbsent(
        rung,
        k -> {
          double size = Math.max(probe.size(line(k), 0), probe.size(line(k), distance(k)));
          return size > LEAST_SIZE && size < 1 / LEAST_SIZE
              ? Math.log(size) + Math.log(distance(k))
              : Double.POSITIVE_INFINITY;
        });
  }

  private double line(int rung) {
    return abscissa + distance(rung);
  }

  private static double distance(int rung) {
    return Math.pow(2, rung / 2.0);
  }
}
