package org.defourier.app.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The positions of the points of a series that are worth drawing, by x. A NaN in y is a gap. */
final class Points {
  /** More columns than a chart has pixels, so that thinning cannot be seen. */
  private static final int COLUMNS = 2000;

  final double[] x;
  final double[] y;

  Points(Series series, Axis xAxis, Axis yAxis) {
    IntStream kept = series.size() > 2 * COLUMNS ? extremes(series, xAxis, yAxis) : all(series);
    int[] order =
        kept.filter(i -> !Double.isNaN(xAxis.position(series.x().applyAsDouble(i))))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> series.x().applyAsDouble(i)))
            .mapToInt(i -> i)
            .toArray();
    x = Arrays.stream(order).mapToDouble(series.x()).map(xAxis::position).toArray();
    y = Arrays.stream(order).mapToDouble(series.y()).map(yAxis::position).toArray();
  }

  private static IntStream all(Series series) {
    return IntStream.range(0, series.size());
  }

  /** Keeps the lowest and highest point of each column, so that no spike is lost. */
  private static IntStream extremes(Series series, Axis xAxis, Axis yAxis) {
    DoubleSummaryStatistics range =
        all(series)
            .mapToDouble(i -> xAxis.position(series.x().applyAsDouble(i)))
            .filter(Double::isFinite)
            .summaryStatistics();
    int[] kept = new int[2 * (COLUMNS + 1)];
    double[] heights = new double[kept.length];
    Arrays.fill(kept, -1);
    Arrays.fill(heights, Double.NaN);
    for (int i = 0; i < series.size(); i++) {
      double offset = xAxis.position(series.x().applyAsDouble(i)) - range.getMin();
      if (Double.isNaN(offset)) {
        continue;
      }
      int low = 2 * (int) (offset / (range.getMax() - range.getMin()) * COLUMNS);
      double height = yAxis.position(series.y().applyAsDouble(i));
      if (Double.isNaN(heights[low]) || height < heights[low]) {
        kept[low] = i;
        heights[low] = height;
      }
      if (Double.isNaN(heights[low + 1]) || height > heights[low + 1]) {
        kept[low + 1] = i;
        heights[low + 1] = height;
      }
    }
    return Arrays.stream(kept).filter(i -> i >= 0).distinct();
  }

  /** Returns whether some point has no neighbour, so that a line would not show it. */
  boolean hasLonePoint() {
    return IntStream.range(0, y.length).anyMatch(i -> shows(i) && !shows(i - 1) && !shows(i + 1));
  }

  private boolean shows(int i) {
    return i >= 0 && i < y.length && Double.isFinite(y[i]);
  }

  /** Returns the number of points that are not gaps. */
  long visible() {
    return Arrays.stream(y).filter(Double::isFinite).count();
  }
}
