package org.defourier.feature;

import static org.defourier.feature.FeatureTuning.CRAMPED_ULPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.defourier.panel.Band;
import org.defourier.probe.PowerMath;
import org.defourier.range.Breakpoint;
import org.defourier.range.Breakpoint.Kind;
import org.defourier.range.Range;
import org.defourier.sample.Curve;

/**
 * A range whose peaks and poles have radii that leave room for each other.
 *
 * @param range there a pole that is not simple is a plain breakpoint, and the panels find out
 *     whether the integral exists
 * @param poles the principal values within the radii of the others
 */
public record Radii(Range range, List<PrincipalValue> poles) {
  /** Chooses the radii, and samples f around each pole. */
  public static Radii of(Range range, IntFunction<Curve> curves, Band band) {
    List<Breakpoint> points = range.inside();
    if (points.isEmpty()) {
      return new Radii(range, List.of());
    }
    List<Breakpoint> cleared = new ArrayList<>(points);
    List<PrincipalValue> poles = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Breakpoint point = points.get(i);
      if (!point.isSteep()) {
        continue;
      }
      double at = point.at();
      // A limit that leaves a pole too few doubles for panels lies inside its radius instead.
      double near = point.kind() == Kind.POLE ? CRAMPED_ULPS * Math.ulp(at) : 0;
      boolean crampedBelow = at - range.low() < near;
      double low = crampedBelow ? Double.NEGATIVE_INFINITY : range.low();
      double high =
          range.high() - at < near && !crampedBelow ? Double.POSITIVE_INFINITY : range.high();
      double below = i > 0 ? points.get(i - 1).at() : low;
      double above = i + 1 < points.size() ? points.get(i + 1).at() : high;
      double room =
          Math.min(Math.min(at - below, above - at), at == 0 ? Double.MAX_VALUE : Math.abs(at));
      double radius;
      if (point.kind() == Kind.PEAK) {
        radius = Math.min(point.radius(), PowerMath.below(room / 4));
        radius = radius > 0x1p12 * Math.ulp(at) ? radius : 0;
      } else {
        // With no other length to go by, the radius shrinks from 1.
        double widest = Math.min(PowerMath.below(room / 4), band.still(at));
        Optional<PrincipalValue> value =
            PrincipalValue.at(curves.apply(1), at, widest > 1e300 ? 1 : widest, range, band);
        value.ifPresent(poles::add);
        radius = value.map(PrincipalValue::radius).orElse(0.0);
      }
      cleared.set(i, new Breakpoint(at, radius, radius > 0 ? point.kind() : Kind.STATED));
    }
    return new Radii(new Range(range.low(), range.high(), cleared, range.periodic()), poles);
  }
}
