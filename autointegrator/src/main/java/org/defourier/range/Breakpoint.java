package org.defourier.range;

/**
 * A point where f may not be smooth. No panel reaches across it but its own.
 *
 * @param at where it is
 * @param radius how far it keeps other panels away; 0, or a power of two
 * @param kind what is known of it
 */
public record Breakpoint(double at, double radius, Kind kind) {
  /** What is known of a breakpoint. */
  public enum Kind {
    /** A limit, the origin or a stated break. f may do anything there, on any scale. */
    STATED,
    /** The same for a feature whose place was computed, and so may be rounded. */
    COMPUTED,
    /** A knot. f is likely to be smooth up to it. */
    JOINT,
    /** A periodic corner, whose place is rounded. */
    CORNER,
    /** A jump, kink or singularity that a search found, to within its radius or an ulp. */
    FOUND,
    /** A smooth peak. One panel covers the radius, and the panels widen from there. */
    PEAK,
    /**
     * A simple pole. A {@code PrincipalValue} covers the radius, and the panels widen from there.
     */
    POLE
  }

  /** The point may itself be an ulp or so off, so f is sampled no nearer than this many. */
  public static final double CLOSEST_ULPS = 16;

  /** Returns a breakpoint with no radius. */
  public static Breakpoint of(double at, Kind kind) {
    return new Breakpoint(at, 0, kind);
  }

  /** Returns whether the request names it as a place where f may do anything. */
  public boolean isStated() {
    return kind == Kind.STATED || kind == Kind.COMPUTED;
  }

  /** Returns whether f is known to vary on the scale of the distance from it. */
  public boolean isSteep() {
    return kind == Kind.PEAK || kind == Kind.POLE;
  }

  /** Returns how far the feature may lie from where the panels meet. */
  public double doubt() {
    boolean rounded = kind == Kind.FOUND || kind == Kind.CORNER || kind == Kind.COMPUTED;
    return rounded && radius == 0 ? Math.ulp(at) : 0;
  }

  /** Returns how far inside its end a panel of some width takes the sample that stands for it. */
  public double inset(double width) {
    if (radius > 0) {
      return 0;
    }
    return at == 0 ? 0x1p-80 * width : Math.min(CLOSEST_ULPS * Math.ulp(at), width / 8);
  }
}
