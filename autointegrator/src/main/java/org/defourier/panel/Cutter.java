package org.defourier.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.defourier.filon.Chebyshev;
import org.defourier.filon.Part;
import org.defourier.filon.Piece;
import org.defourier.filon.Tip;
import org.defourier.sample.Failure;
import org.jspecify.annotations.Nullable;

/** Cuts a panel's interpolant into parts whose transforms are known exactly. It never samples f. */
final class Cutter {
  private static final double[] FRACTIONS = Piece.fractions();

  /** The rounding noise in the last Legendre coefficients, beside the values. */
  private static final double NOISE = 32 * Math.ulp(1.0);

  /** A polynomial of the highest degree needs fewer halvings than this. */
  private static final int DEEPEST = 7;

  private static final int TAYLOR_TERMS = 14;

  private final Panel panel;
  private final Chart chart;
  private final @Nullable DoubleUnaryOperator window;
  private final List<Part> parts = new ArrayList<>();

  private Cutter(Panel panel, @Nullable DoubleUnaryOperator window) {
    this.panel = panel;
    this.window = window;
    chart = panel.chart;
  }

  /** Returns the parts of a panel, times a smooth window if there is one, for ω up to a highest. */
  static List<Part> cut(Panel panel, @Nullable DoubleUnaryOperator window, double highest) {
    Cutter cutter = new Cutter(panel, window);
    if (panel.series.size > 0) {
      cutter.cutByOctaves(highest);
    }
    return cutter.parts;
  }

  private void cutByOctaves(double highest) {
    double edge = chart.near;
    if (chart.span > 0 || panel.series.tilt != 0) {
      edge = chart.isOpen() ? addTip(highest) : edge;
      // Logarithms and powers of the distance are close to polynomials over an octave.
      while (chart.arm.distance(edge) * 2.25 < chart.outer) {
        double next = chart.arm.point(2 * chart.arm.distance(edge));
        addPieces(edge, next, 0);
        edge = next;
      }
    }
    addPieces(edge, chart.far, 0);
  }

  /** Adds the tip of a singular panel, and returns where it ends. */
  private double addTip(double highest) {
    Series series = panel.series;
    // Within 1/n² of its end, a polynomial of degree n has a power series that does not cancel.
    double length = chart.outer / (window == null ? panel.degree() * panel.degree() : 0x1p36);
    while (length * highest > Tip.LONGEST_PHASE / 2) {
      length /= 2;
    }
    double edge = chart.arm.point(Math.max(length, Math.ulp(chart.near)));
    length = chart.offset(edge);
    if (length * highest > Tip.LONGEST_PHASE) {
      throw Failure.notConverged(
          "f is singular at x = "
              + Failure.place(chart.near)
              + ", where doubles are too coarse for this omega. Shift that point to 0.");
    }
    double factor = chart.power(length, series.tilt);
    factor *= window == null ? 1 : window.applyAsDouble(chart.near);
    double[][] taylor = new double[series.coefficients.length][];
    for (int part = 0; part < taylor.length; part++) {
      taylor[part] =
          Chebyshev.taylor(series.coefficients[part], 2 * length / chart.width, TAYLOR_TERMS);
      for (int m = 0; m < TAYLOR_TERMS; m++) {
        taylor[part][m] *= factor;
      }
    }
    parts.add(new Tip(chart.near, edge - chart.near, series.tilt, taylor));
    return edge;
  }

  private void addPieces(double from, double to, int depth) {
    double low = Math.min(from, to);
    double high = Math.max(from, to);
    double start = chart.offset(low);
    double[] offsets = new double[FRACTIONS.length];
    for (int j = 0; j < offsets.length; j++) {
      offsets[j] = start + chart.arm.direction() * (high - low) * FRACTIONS[j];
    }
    Series series = panel.series;
    double[][] values = series.at(offsets);
    for (int j = 0; window != null && j < offsets.length; j++) {
      double factor = window.applyAsDouble(low + (high - low) * FRACTIONS[j]);
      for (double[] part : values) {
        part[j] *= factor;
      }
    }
    Piece piece = new Piece(low, high, values);
    double allowed =
        (NOISE * series.size + panel.error / 4)
            * chart.power(chart.offset(series.tilt < 0 ? from : to), series.tilt);
    double middle = from + (to - from) / 2;
    if (piece.tail() > allowed && depth < DEEPEST && middle != from && middle != to) {
      addPieces(from, middle, depth + 1);
      addPieces(middle, to, depth + 1);
    } else {
      parts.add(piece);
    }
  }
}
