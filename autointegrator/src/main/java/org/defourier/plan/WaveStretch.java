package org.defourier.plan;

import java.util.ArrayList;
import java.util.List;
import org.defourier.api.Waves;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;

/** A long part of a range, clear of 0 and of every feature, on which f is known as waves. */
record WaveStretch(double low, double high, Waves waves) {
  /** A stretch keeps this many radians of its fastest carrier away from a feature. */
  private static final double CLEARANCE = 2;

  /** Over fewer radians than these, f itself takes no more samples than its envelopes. */
  private static final double LEAST_PHASE = 500;

  /** Returns the stretches of a request, ascending. */
  static List<WaveStretch> of(Request request) {
    Range range = request.range();
    List<Breakpoint> points = new ArrayList<>(range.inside());
    points.add(0, Breakpoint.of(range.low(), Breakpoint.Kind.STATED));
    points.add(Breakpoint.of(range.high(), Breakpoint.Kind.STATED));
    List<WaveStretch> stretches = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      Breakpoint below = points.get(i - 1);
      Breakpoint above = points.get(i);
      if (below.at() < 0 && above.at() > 0) {
        Breakpoint zero = Breakpoint.of(0, Breakpoint.Kind.STATED);
        addBetween(below, zero, request.integral().waves(), stretches);
        below = zero;
      }
      addBetween(below, above, request.integral().waves(), stretches);
    }
    stretches.sort((a, b) -> Double.compare(a.low, b.low));
    return stretches;
  }

  /** The waves that were stated last come first. Each is a half-line, so one gap remains. */
  private static void addBetween(
      Breakpoint below, Breakpoint above, List<Waves> stated, List<WaveStretch> stretches) {
    double from = below.at();
    double to = above.at();
    for (int i = stated.size() - 1; i >= 0; i--) {
      Waves waves = stated.get(i);
      double fastest =
          waves.terms().stream().mapToDouble(wave -> Math.abs(wave.frequency())).max().orElse(0);
      double unit = CLEARANCE / fastest;
      double low = Math.max(Math.max(from, waves.from()), below.at() + clearance(below, unit));
      double high = Math.min(Math.min(to, waves.to()), above.at() - clearance(above, unit));
      if (fastest * (high - low) >= LEAST_PHASE) {
        stretches.add(new WaveStretch(low, high, waves));
        if (waves.from() > from) {
          to = low;
        } else {
          from = high;
        }
      }
    }
  }

  private static double clearance(Breakpoint point, double unit) {
    boolean steep = point.kind() == Breakpoint.Kind.PEAK || point.kind() == Breakpoint.Kind.POLE;
    return steep ? point.radius() + 2 * unit : unit;
  }
}
