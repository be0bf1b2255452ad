package org.defourier.app.plot;

import java.util.DoubleSummaryStatistics;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** An axis of a {@link Chart}. A logarithmic one leaves out what is not positive. */
public record Axis(String label, boolean logarithmic) {
  /** The least ratio of the ends of an axis that is worth a logarithmic scale. */
  private static final double WIDE_ACROSS = 50;

  private static final double WIDE_UPWARDS = 1000;

  /**
   * Returns the horizontal axis that suits some points. Evenly spaced ones have few below their
   * geometric middle; others have half.
   */
  static Axis across(String label, Supplier<DoubleStream> points) {
    DoubleSummaryStatistics range = points.get().summaryStatistics();
    double middle = Math.sqrt(range.getMin()) * Math.sqrt(range.getMax());
    return new Axis(
        label,
        isWide(range, WIDE_ACROSS)
            && 3 * points.get().filter(x -> x <= middle).count() >= range.getCount());
  }

  /** Returns the vertical axis that suits some values. */
  static Axis upwards(String label, DoubleSummaryStatistics values) {
    return new Axis(label, isWide(values, WIDE_UPWARDS));
  }

  private static boolean isWide(DoubleSummaryStatistics range, double ratio) {
    return range.getMin() > 0 && range.getMax() >= ratio * range.getMin();
  }

  /** Returns where a value lies along this axis, or NaN if it has no place there. */
  double position(double value) {
    double position = logarithmic ? Math.log10(value) : value;
    return Double.isFinite(position) ? position : Double.NaN;
  }

  /** Returns the value at a position. */
  double valueAt(double position) {
    return logarithmic ? Math.pow(10, position) : position;
  }
}
