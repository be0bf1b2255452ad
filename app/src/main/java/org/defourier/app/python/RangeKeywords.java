package org.defourier.app.python;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import org.defourier.Integrals;
import org.defourier.Window;
import org.defourier.api.Integral;
import org.jspecify.annotations.Nullable;

/** What the keyword arguments say about f and its range. Immutable. */
public final class RangeKeywords {
  private final @Nullable Number from;
  private final @Nullable Number to;
  private final double[] breaks;
  private final double @Nullable [] poles;
  private final @Nullable Window window;

  /**
   * Takes null for what was not given.
   *
   * @param poles those of a principal value, which may be none
   */
  public RangeKeywords(
      @Nullable Number from,
      @Nullable Number to,
      double[] breaks,
      double @Nullable [] poles,
      @Nullable Window window) {
    this.from = from;
    this.to = to;
    this.breaks = breaks;
    this.poles = poles;
    this.window = window;
  }

  Integral addTo(Integral f) {
    Integral limited =
        from == null && to == null
            ? f
            : f.between(requireNonNullElse(from, f.from()), requireNonNullElse(to, f.to()));
    Integral stated = breaks.length == 0 ? limited : limited.plusBreaks(breaks);
    stated = poles == null ? stated : stated.principalValue(poles);
    return window == null ? stated : window.applyTo(stated);
  }

  Integrals addTo(Integrals f) {
    checkArgument(window == null, "a window is for an f with one value at each x");
    Integrals stated =
        f.between(
                from == null ? 0 : from.doubleValue(),
                to == null ? Double.POSITIVE_INFINITY : to.doubleValue())
            .plusBreaks(breaks);
    return poles == null ? stated : stated.principalValue(poles);
  }
}
