package org.defourier.app.plot;

import java.util.function.IntToDoubleFunction;

/**
 * A shaded strip about a curve of a {@link Chart}.
 *
 * @param name its name in the legend, unique in its chart
 * @param colour the number of its colour, as in a {@link Series}
 * @param halfWidth its reach to each side of a point of the curve, by the point's index
 */
public record Ribbon(String name, int colour, Series curve, IntToDoubleFunction halfWidth) {
  /** Returns the upper edge (side 1) or the lower (side −1), kept between two values. */
  Series edge(int side, double least, double greatest) {
    IntToDoubleFunction y = i -> curve.y().applyAsDouble(i) + side * halfWidth.applyAsDouble(i);
    return new Series(
        name,
        curve.style(),
        colour,
        curve.size(),
        curve.x(),
        i -> Math.max(least, Math.min(y.applyAsDouble(i), greatest)));
  }
}
