package org.defourier.range;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.range.Breakpoint.Kind;

/**
 * The limits of an integral in ascending order, and what is stated about f between them.
 *
 * @param low the lower limit, which may be −∞
 * @param high the upper limit, which may be ∞
 * @param inside the breakpoints between the limits, ascending and at different places
 * @param periodic the corners that repeat for ever
 */
public record Range(
    double low, double high, List<Breakpoint> inside, List<Feature.Periodic> periodic) {
  /** The range of most integrals. */
  public static final Range HALF_LINE =
      new Range(0, Double.POSITIVE_INFINITY, List.of(), List.of());

  /** A peak needs this many doubles across it to have a panel of its own. */
  private static final double NARROWEST_PEAK_ULPS = 0x1p14;

  /** Returns the limits of an integral, whichever way round they are, and nothing between them. */
  public static Range ofLimits(Integral integral) {
    double from = integral.from();
    double to = integral.to();
    return from == 0 && to == HALF_LINE.high
        ? HALF_LINE
        : new Range(Math.min(from, to) + 0.0, Math.max(from, to) + 0.0, List.of(), List.of());
  }

  /** Rounding in a table's rows or in a list of poles adds up to no more than this many ulps. */
  private static final double POLE_ULPS = 0x1p10;

  /** A double that ends in this many zero bits has hardly been rounded to them. */
  private static final int ROUND_BITS = 12;

  /** Returns the range of an integral, whichever way round its limits are. */
  public static Range of(Integral integral) {
    Range limits = ofLimits(integral);
    return limits.isClearOf(integral) ? limits : limits.withFeaturesOf(integral);
  }

  /** Many a formula states one feature, at 0, and should not pay for sorting it. */
  private boolean isClearOf(Integral integral) {
    List<Feature> features = integral.features();
    for (int i = 0; i < features.size(); i++) {
      double at =
          features.get(i) instanceof Feature.Break point
              ? point.at()
              : features.get(i) instanceof Feature.RealPole pole ? pole.at() : Double.NaN;
      if (!(at <= low || at >= high)) {
        return false;
      }
    }
    return integral.breaks().isEmpty();
  }

  private Range withFeaturesOf(Integral integral) {
    List<Breakpoint> points = new ArrayList<>();
    List<Feature.Periodic> periodic = new ArrayList<>();
    integral.breaks().forEach(at -> points.add(Breakpoint.of(at, Kind.STATED)));
    for (Feature feature : integral.features()) {
      if (feature instanceof Feature.Break point) {
        points.add(ofBreak(point.at() + 0.0));
      } else if (feature instanceof Feature.RealPole pole) {
        points.add(
            Breakpoint.of(pole.at() + 0.0, integral.isPrincipalValue() ? Kind.POLE : Kind.STATED));
      } else if (feature instanceof Feature.Peak peak) {
        points.add(ofPeak(peak));
      } else if (feature instanceof Feature.Knots knots) {
        for (double at : knots.between(low, high)) {
          points.add(Breakpoint.of(at + 0.0, Kind.JOINT));
        }
      } else {
        periodic.add((Feature.Periodic) feature);
      }
    }
    return new Range(low, high, distinct(points), periodic).between(low, high);
  }

  /** A round number is taken as exact. Any other, such as 10.4 + 0.001, may be an ulp off. */
  private static Breakpoint ofBreak(double at) {
    boolean round = Long.numberOfTrailingZeros(Double.doubleToLongBits(at)) >= ROUND_BITS;
    return Breakpoint.of(at, round ? Kind.STATED : Kind.COMPUTED);
  }

  private static Breakpoint ofPeak(Feature.Peak peak) {
    return peak.width() < NARROWEST_PEAK_ULPS * Math.ulp(peak.at())
        ? Breakpoint.of(peak.at() + 0.0, Kind.STATED)
        : new Breakpoint(
            peak.at() + 0.0, Math.scalb(2.0, Math.getExponent(peak.width())), Kind.PEAK);
  }

  /**
   * Sorts points. Of those that only rounding tells apart, it keeps the one that needs most care.
   */
  private static List<Breakpoint> distinct(List<Breakpoint> points) {
    points.sort(Comparator.comparingDouble(Breakpoint::at));
    List<Kind> byCare = List.of(Kind.PEAK, Kind.JOINT, Kind.COMPUTED, Kind.STATED, Kind.POLE);
    List<Breakpoint> kept = new ArrayList<>();
    for (Breakpoint point : points) {
      Breakpoint last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null || point.at() - last.at() > sameUlps(last, point) * Math.ulp(point.at())) {
        kept.add(point);
      } else if (byCare.indexOf(point.kind()) > byCare.indexOf(last.kind())) {
        kept.set(kept.size() - 1, point);
      }
    }
    return kept;
  }

  /** A pole needs room, and may have a kink: so it takes in a knot that was meant to lie on it. */
  private static double sameUlps(Breakpoint a, Breakpoint b) {
    return (a.kind() == Kind.POLE) != (b.kind() == Kind.POLE) ? POLE_ULPS : 4;
  }

  /** Returns this range with other limits. */
  public Range between(double from, double to) {
    List<Breakpoint> kept = inside.stream().filter(p -> p.at() > from && p.at() < to).toList();
    return new Range(from, to, kept, periodic);
  }

  /** Returns whether the range has no length. */
  public boolean isEmpty() {
    return low == high;
  }

  /** Returns whether both limits are finite. */
  public boolean isFinite() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  /** Returns whether neither is. */
  public boolean isWholeLine() {
    return Double.isInfinite(low) && Double.isInfinite(high);
  }

  /** Returns whether nothing is stated about f between the limits. */
  public boolean isPlain() {
    return inside.isEmpty() && periodic.isEmpty();
  }

  /**
   * Returns this range without its infinite tails. They start past every breakpoint, and no nearer
   * than 0: whatever the limits, that is where most functions have their features.
   *
   * @param clearance how far past a pole or a peak they start
   */
  public Range core(double clearance) {
    return between(
        Double.isFinite(low) ? low : 0 - outermost(-1, clearance),
        Double.isFinite(high) ? high : outermost(1, clearance));
  }

  private double outermost(int sign, double clearance) {
    double outermost = Math.max(sign > 0 ? low : -high, 0);
    if (inside.isEmpty()) {
      return outermost;
    }
    Breakpoint last = inside.get(sign > 0 ? inside.size() - 1 : 0);
    return Math.max(outermost, sign * last.at() + (last.isSteep() ? last.radius() + clearance : 0));
  }

  /** Returns the breakpoints at sign × x ≥ 0, the finite ends among them, as ascending sign × x. */
  public List<Breakpoint> side(int sign) {
    double from = Math.max(0, sign > 0 ? low : -high);
    double to = sign > 0 ? high : -low;
    List<Breakpoint> points = new ArrayList<>(inside.size() + 2);
    points.add(Breakpoint.of(from, Kind.STATED));
    for (int i = 0; i < inside.size(); i++) {
      Breakpoint point = inside.get(sign > 0 ? i : inside.size() - 1 - i);
      if (sign * point.at() > from) {
        points.add(new Breakpoint(sign * point.at(), point.radius(), point.kind()));
      } else if (point.at() == 0 && point.kind() == Kind.POLE) {
        points.set(0, point);
      }
    }
    if (Double.isFinite(to)) {
      points.add(Breakpoint.of(to, Kind.STATED));
    }
    return points;
  }
}
