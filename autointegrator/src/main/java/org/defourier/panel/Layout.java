package org.defourier.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Ray;
import org.defourier.range.Breakpoint;
import org.jspecify.annotations.Nullable;

/** Chooses segments. Away from a breakpoint they widen by octaves, which is how most f vary. */
public final class Layout {
  private Layout() {}

  /** Returns the first segments between two breakpoints. */
  static List<Segment> span(Breakpoint below, Breakpoint above, Band band) {
    LinearSegment whole =
        new LinearSegment(below.at() + below.radius(), above.at() - above.radius(), below, above);
    return whole.width() > 0 ? widening(whole, band) : List.of();
  }

  /** Returns a segment, or if f is known to be steep at an end, segments that widen from there. */
  public static List<Segment> widening(LinearSegment segment, Band band) {
    List<Segment> segments = new ArrayList<>();
    LinearSegment rest = segment;
    Breakpoint below = segment.below();
    if (below != null && below.isSteep()) {
      rest = peel(rest, band.ray(below, 1), below.radius(), LogSegment.WIDEST, band, segments);
    }
    Breakpoint above = segment.above();
    List<Segment> upper = new ArrayList<>();
    if (rest != null && above != null && above.isSteep()) {
      rest = peel(rest, band.ray(above, -1), above.radius(), LogSegment.WIDEST, band, upper);
    }
    if (rest != null) {
      segments.add(rest);
    }
    segments.addAll(upper);
    return segments;
  }

  /** Returns segments for all of one beyond a distance along a ray from one of its ends. */
  public static List<Segment> beyond(
      Segment segment, Ray ray, double inner, int widest, Band band) {
    List<Segment> segments = new ArrayList<>();
    LinearSegment rest = peel(segment, ray, inner, widest, band, segments);
    if (rest != null) {
      segments.add(ray.direction() > 0 ? segments.size() : 0, rest);
    }
    return segments;
  }

  /**
   * Returns the last power of two along a ray that leaves a fair part of a segment, or none of it.
   */
  public static double lastOctave(Segment segment, Ray ray) {
    double length = ray.distance(ray.direction() > 0 ? segment.high() : segment.low());
    if (segment.beside(ray.direction()) != null) {
      return PowerMath.below(length / 2);
    }
    return PowerMath.below(length) == length ? length : PowerMath.below(length / 1.25);
  }

  /** Adds the whole octaves of a segment from a distance along a ray, and returns what is left. */
  private static @Nullable LinearSegment peel(
      Segment segment, Ray ray, double inner, int widest, Band band, List<Segment> segments) {
    double outer = Math.max(inner, lastOctave(segment, ray));
    segments.addAll(octaves(ray, inner, outer, widest, band));
    double edge = ray.point(outer);
    LinearSegment rest =
        ray.direction() > 0
            ? new LinearSegment(edge, segment.high(), null, segment.beside(1))
            : new LinearSegment(segment.low(), edge, segment.beside(-1), null);
    return rest.width() > 0 ? rest : null;
  }

  /**
   * Returns ascending segments between two powers of two along a ray.
   *
   * @param widest the most octaves of a segment in which the kernel is still
   */
  public static List<Segment> octaves(Ray ray, double inner, double outer, int widest, Band band) {
    List<Segment> segments = new ArrayList<>();
    double turn = Math.max(inner, Math.min(outer, band.still(ray.origin().at())));
    // One segment is cheaper than two.
    turn = turn < outer && outer <= inner * (1 << LogSegment.WIDEST) ? inner : turn;
    addEvenly(ray, inner, turn, widest, true, segments);
    addEvenly(ray, turn, outer, LogSegment.WIDEST, false, segments);
    if (ray.direction() < 0) {
      Collections.reverse(segments);
    }
    return segments;
  }

  private static void addEvenly(
      Ray ray, double inner, double outer, int widest, boolean still, List<Segment> segments) {
    int left = Math.getExponent(outer) - Math.getExponent(inner);
    double start = inner;
    for (int count = (left + widest - 1) / widest; count > 0; count--) {
      int octaves = left / count;
      segments.add(LogSegment.of(ray, start, octaves, still));
      start *= 1L << octaves;
      left -= octaves;
    }
  }
}
