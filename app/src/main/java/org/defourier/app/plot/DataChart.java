package org.defourier.app.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.defourier.DataTable;
import org.defourier.app.plot.Series.Style;

/** The chart of some tables: their rows, their interpolants and their extensions. */
public final class DataChart {
  /** A table, and the least and the greatest x at which it is used. */
  public record ShownTable(String name, DataTable table, double least, double greatest) {}

  /** An extension is shown for at most this share of the width of the rows. */
  private static final double SHOWN_BEYOND = 0.3;

  /** An extension is shown until it leaves the rows' values by this share of their height. */
  private static final double SHOWN_ABOVE = 0.5;

  private static final int POINTS = 2000;

  /** XChart starts the dashes afresh at each point, so they need room between them. */
  private static final int DASHED_POINTS = 14;

  private final List<ShownTable> entries;
  private final Axis x;
  private final Axis y;

  private DataChart(List<ShownTable> entries, String abscissa, String ordinate) {
    this.entries = entries;
    x = Axis.across(abscissa.isEmpty() ? "x" : abscissa, () -> column(true));
    DoubleSummaryStatistics values = column(false).summaryStatistics();
    // Data that span decades of x are read for their powers.
    boolean powers = x.logarithmic() && values.getMin() > 0;
    String label = ordinate.isEmpty() ? "data" : ordinate;
    y = powers ? new Axis(label, true) : Axis.upwards(label, values);
  }

  /** Returns the chart, with the names of its axes, which may be empty. */
  public static Chart of(String title, String abscissa, String ordinate, List<ShownTable> entries) {
    return new DataChart(entries, abscissa, ordinate).chart(title);
  }

  private DoubleStream column(boolean ofX) {
    return entries.stream()
        .map(ShownTable::table)
        .flatMapToDouble(t -> IntStream.range(0, t.size()).mapToDouble(ofX ? t::x : t::y));
  }

  private Chart chart(String title) {
    List<Series> series = new ArrayList<>();
    for (int e = 0; e < entries.size(); e++) {
      ShownTable entry = entries.get(e);
      DataTable table = entry.table;
      String name = entries.size() == 1 ? "" : entry.name + ": ";
      int colour = entries.size() == 1 ? 1 : e;
      series.add(interpolant(name + "interpolant", colour, table));
      series.add(new Series(name + "rows", Style.DOTS, e, table.size(), table::x, table::y));
      series.add(extension(name + "extension", colour, entry));
    }
    return new Chart(title, x, y, series);
  }

  /** Takes several points in each interval, so that any overshoot shows. */
  private static Series interpolant(String name, int colour, DataTable table) {
    int intervals = table.size() - 1;
    int steps = 1 + POINTS / intervals;
    IntToDoubleFunction at =
        i -> {
          int row = i / steps;
          double width = row == intervals ? 0 : table.x(row + 1) - table.x(row);
          return table.x(row) + width * (i % steps) / steps;
        };
    IntToDoubleFunction value = i -> table.applyAsDouble(at.applyAsDouble(i));
    return new Series(name, Style.LINE, colour, intervals * steps + 1, at, value);
  }

  /** Has a point in the middle with no value, which parts the two ends. */
  private Series extension(String name, int colour, ShownTable entry) {
    DataTable table = entry.table;
    double first = table.x(0);
    double last = table.x(table.size() - 1);
    double shown = SHOWN_BEYOND * (x.position(last) - x.position(first));
    double from = Math.max(entry.least, x.valueAt(x.position(first) - shown));
    double to = Math.min(entry.greatest, x.valueAt(x.position(last) + shown));
    double[] at =
        DoubleStream.concat(
                DoubleStream.concat(between(from, first), DoubleStream.of(table.x(1))),
                between(last, to))
            .toArray();
    DoubleSummaryStatistics rows = column(false).map(y::position).summaryStatistics();
    double slack = SHOWN_ABOVE * (rows.getMax() - rows.getMin());
    double[] values =
        DoubleStream.of(at)
            .map(u -> u == table.x(1) ? Double.NaN : table.applyAsDouble(u))
            .map(v -> y.position(v) > rows.getMax() + slack ? Double.NaN : v)
            .map(v -> y.position(v) < rows.getMin() - slack ? Double.NaN : v)
            .toArray();
    return Series.of(name, Style.DASHED, colour, at, values);
  }

  private DoubleStream between(double from, double to) {
    double step = (x.position(to) - x.position(from)) / (DASHED_POINTS - 1);
    return IntStream.range(0, from < to ? DASHED_POINTS : 0)
        .mapToDouble(i -> x.valueAt(x.position(from) + i * step));
  }
}
