package org.defourier.app.plot;

import java.util.function.IntToDoubleFunction;

/**
 * One curve of a {@link Chart}. The points may come in any order, and a NaN in y leaves a gap.
 *
 * @param name its name in the legend, unique in its chart
 * @param colour the number of its colour, from 0; related curves share one
 * @param size the number of points
 * @param x the abscissa of each point, by its index
 * @param y the ordinate of each point, by its index
 */
public record Series(
    String name, Style style, int colour, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
  /** With no more colours than this in a chart, each number always has the same one. */
  public static final int DISTINCT_COLOURS = Palette.DISTINCT.length;

  /** How a series is drawn. */
  public enum Style {
    /** A solid line, with its points marked if they are few. */
    LINE,
    /** A dashed line. */
    DASHED,
    /** Triangles without a line. */
    POINTS,
    /** Dots without a line, smaller if they are many. */
    DOTS,
    /** Red crosses along the bottom of the chart, at each x whose y is not NaN. */
    FAILURES
  }

  /** Returns a series of the points in two arrays. */
  public static Series of(String name, Style style, int colour, double[] x, double[] y) {
    return new Series(name, style, colour, x.length, i -> x[i], i -> y[i]);
  }
}
