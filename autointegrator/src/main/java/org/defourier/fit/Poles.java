package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.defourier.fit.Breakpoint.Kind;
import org.defourier.sample.Curve;
import org.defourier.transform.Expansion;
import org.defourier.transform.Part;

/** Gives the peaks and the poles of a range their radii, and keeps the principal values. */
final class Poles {
  private record Taken(double at, PrincipalValue value) {}

  private final List<Taken> taken = new ArrayList<>();

  /**
   * Returns a range whose breakpoints leave room for each other. A pole that is not simple becomes
   * a plain breakpoint, where the panels find out whether the integral exists.
   */
  Range clear(Range range, IntFunction<Curve> curves, Band band) {
    List<Breakpoint> points = range.inside();
    if (points.isEmpty()) {
      return range;
    }
    List<Breakpoint> cleared = new ArrayList<>(points);
    for (int i = 0; i < points.size(); i++) {
      Breakpoint point = points.get(i);
      if (point.isSteep()) {
        double at = point.at();
        double below = i > 0 ? points.get(i - 1).at() : range.low();
        double above = i + 1 < points.size() ? points.get(i + 1).at() : range.high();
        double room =
            Math.min(Math.min(at - below, above - at), at == 0 ? Double.MAX_VALUE : Math.abs(at));
        cleared.set(
            i,
            point.kind() == Kind.PEAK ? peak(point, room / 4) : pole(at, room / 4, curves, band));
      }
    }
    return new Range(range.low(), range.high(), cleared, range.periodic());
  }

  private static Breakpoint peak(Breakpoint peak, double room) {
    double radius = Math.min(peak.radius(), Powers.below(room));
    return radius > 0x1p12 * Math.ulp(peak.at())
        ? new Breakpoint(peak.at(), radius, Kind.PEAK)
        : Breakpoint.of(peak.at(), Kind.STATED);
  }

  private Breakpoint pole(double at, double room, IntFunction<Curve> curves, Band band) {
    // With no other length to go by, the radius shrinks from 1.
    double widest = Math.min(Powers.below(room), band.still(at));
    Optional<PrincipalValue> value =
        PrincipalValue.at(curves.apply(1), at, widest > 1e300 ? 1 : widest, band);
    value.ifPresent(each -> taken.add(new Taken(at, each)));
    return value
        .map(each -> new Breakpoint(at, each.radius(), Kind.POLE))
        .orElse(Breakpoint.of(at, Kind.STATED));
  }

  /** Returns the errors of the principal values at ω. No more samples would reduce them. */
  Errors errors(Band band, double omega) {
    Errors errors = Errors.NONE;
    for (Taken pole : taken) {
      double x = Math.abs(pole.at);
      double kernel = band.bound(omega, x - pole.value.radius(), x + pole.value.radius());
      errors =
          errors.plus(
              new Errors(kernel * pole.value.size(), 0, 0, kernel * pole.value.error(), 0, null));
    }
    return errors;
  }

  /** Adds the principal values to the sides of a fit. */
  void addTo(List<Expansion> expansions) {
    if (!taken.isEmpty()) {
      List<Part> parts = taken.stream().flatMap(pole -> pole.value.parts().stream()).toList();
      expansions.add(new Expansion(1, parts, List.of()));
    }
  }
}
