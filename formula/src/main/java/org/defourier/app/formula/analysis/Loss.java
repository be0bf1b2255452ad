package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.CONVERGED_SHARE;
import static org.defourier.app.formula.analysis.Tuning.NEAREST_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.NEAREST_SHARE;
import static org.defourier.app.formula.analysis.Tuning.NOISY;
import static org.defourier.app.formula.analysis.Tuning.SMOOTH_RADIANS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * The rounding error of a formula over the part of a range on one side of 0, wherever it is more
 * than a few ulps.
 *
 * <p>Two kinds of place are left out of the likely error. One is the neighbourhood of a removable
 * singularity at 0, as in (1 − cos x)/x²: the error there is noise, which the integrator sees if it
 * comes close. The other is a tail in which f has sunk below its own bound, as in π/2 − atan x.
 */
final class Loss {

  private record Point(double distance, Rounded f) {
    boolean isSure() {
      return f.error() < f.size() / 2;
    }

    boolean exceeds(double relativeError) {
      return f.error() > relativeError * f.size() || f.error() == Double.POSITIVE_INFINITY;
    }

    double weight() {
      return f.isFinite() ? distance * f.size() : 0;
    }

    double mass() {
      return distance * f.error();
    }
  }

  private final List<Slice> slices = new ArrayList<>();
  private final double[] masses;
  private final int side;
  private final double reach;

  /** The distances outside which the bound has no finite integral, and says nothing. */
  private final double first;

  private final double last;

  /** Where the noise of a removable singularity begins, or 0. */
  private final double noise;

  private final double blowUp;
  private double size;

  /** The distance at which f has most of its weight. */
  private double scale;

  /**
   * Samples the formula.
   *
   * @param reach the distance from 0 of the farthest feature or finite limit
   * @param ordinary the relative error that is no loss
   * @param isNoisy tells whether the error at a point shows as noise
   */
  Loss(
      int side,
      double[] distances,
      double reach,
      double ordinary,
      DoubleFunction<Rounded> formula,
      DoublePredicate isNoisy) {
    this.side = side;
    this.reach = reach;
    List<Point> points = new ArrayList<>();
    for (double distance : distances) {
      Rounded f = formula.apply(side * distance);
      if (f.isFinite() || f.error() == Double.POSITIVE_INFINITY) {
        points.add(new Point(distance, f));
      }
    }
    for (int i = 1; i < points.size(); i++) {
      addSlice(points.get(i - 1), points.get(i), ordinary);
    }
    masses = new double[slices.size()];
    Arrays.setAll(masses, i -> slices.get(i).mass());

    List<Point> inwards = new ArrayList<>(points);
    Collections.reverse(inwards);
    first = endOfMeaning(inwards, 0);
    last = endOfMeaning(points, Double.POSITIVE_INFINITY);
    noise = startOfNoise(points, isNoisy);
    double outermost = Double.NaN;
    for (Point point : points) {
      if (point.exceeds(0.5) && point.distance < scale && point.weight() > size) {
        outermost = side * point.distance;
      }
    }
    blowUp = outermost;
  }

  private void addSlice(Point a, Point b, double ordinary) {
    if (a.exceeds(ordinary) || b.exceeds(ordinary)) {
      slices.add(Slice.between(a.distance, b.distance, a.f.error(), b.f.error()));
    }
    double sure = Math.max(a.isSure() ? a.f.size() : 0, b.isSure() ? b.f.size() : 0);
    double mass = sure * Math.min(a.distance, b.distance - a.distance);
    if (mass > size) {
      size = mass;
      scale = b.distance;
    }
  }

  /**
   * Returns the last distance at which f is sure, unless the bound converges on the way on, or the
   * tail that doubles compute there outweighs all before it.
   */
  private static double endOfMeaning(List<Point> way, double end) {
    double lastSure = end;
    double greatest = 0;
    double latest = 0;
    double sureWeight = 0;
    double laterWeight = 0;
    for (Point point : way) {
      lastSure = point.isSure() ? point.distance : lastSure;
      sureWeight = point.isSure() ? Math.max(sureWeight, point.weight()) : sureWeight;
      laterWeight = point.isSure() ? 0 : Math.max(laterWeight, point.weight());
      greatest = Math.max(greatest, point.mass());
      // An error of 0 may only mean that a part has overflowed.
      latest = point.mass() > 0 ? point.mass() : latest;
    }
    boolean converges = Double.isFinite(greatest) && latest <= CONVERGED_SHARE * greatest;
    return converges || (end > 0 && laterWeight > sureWeight) ? end : lastSure;
  }

  private double startOfNoise(List<Point> points, DoublePredicate isNoisy) {
    int i = 0;
    while (i < points.size() && points.get(i).exceeds(NOISY)) {
      i++;
    }
    boolean found = i > 0 && i < points.size() && points.get(i).isSure();
    return found && isNoisy.test(side * points.get(i - 1).distance) ? points.get(i).distance : 0;
  }

  /** Returns a place near 0 where what rounding leaves of f outweighs the rest, or NaN. */
  double blowUp() {
    return blowUp;
  }

  /** Returns the order of size of the integral of |f|, as far as f has any digits. */
  double size() {
    return size;
  }

  /** Returns the error that the samples of an integrator are likely to carry into the integral. */
  double likely(double omega, DoubleUnaryOperator kernel) {
    return sum(nearest(omega), Math.min(last, horizon(omega)), omega, kernel);
  }

  /** Returns the integral of the bound itself. */
  double atMost(double omega, DoubleUnaryOperator kernel) {
    return sum(first, horizon(omega), omega, kernel);
  }

  /** Returns the place that adds most to the likely error. */
  double worst(double omega, DoubleUnaryOperator kernel) {
    double near = nearest(omega);
    double far = Math.min(last, horizon(omega));
    double greatest = -1;
    double worst = Double.NaN;
    for (int i = 0; i < masses.length; i++) {
      double share = share(i, near, far, omega, kernel);
      if (share > greatest) {
        greatest = share;
        Slice slice = slices.get(i);
        worst = side * (slice.atNear() > slice.atFar() ? slice.near() : slice.far());
      }
    }
    return worst;
  }

  private double nearest(double omega) {
    double reliedOn = Math.min(NEAREST_SHARE * scale, NEAREST_RADIANS / omega);
    return Math.max(first, Math.min(noise, reliedOn));
  }

  private double horizon(double omega) {
    return 2 * reach + SMOOTH_RADIANS / omega;
  }

  private double sum(double near, double far, double omega, DoubleUnaryOperator kernel) {
    double sum = 0;
    for (int i = 0; i < masses.length; i++) {
      sum += share(i, near, far, omega, kernel);
    }
    return sum;
  }

  private double share(int i, double near, double far, double omega, DoubleUnaryOperator kernel) {
    Slice slice = slices.get(i);
    double from = Math.max(near, slice.near());
    double to = Math.min(far, slice.far());
    double weight = from < to ? kernel.applyAsDouble(omega * to) : 0;
    if (weight == 0) {
      return 0;
    }
    double mass = from == slice.near() && to == slice.far() ? masses[i] : slice.mass(from, to);
    return mass * weight * Math.min(1, SMOOTH_RADIANS / (omega * (to - from)));
  }
}
