package org.defourier.app.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.defourier.api.Integral;
import org.defourier.app.input.DataSeries;
import org.defourier.app.plot.Chart;
import org.defourier.app.plot.DataChart;

/**
 * The least and the greatest argument at which f reads a table.
 *
 * @param start the value of f's variable at which it passes the first row, or NaN if it does not or
 *     that is the row's own x
 * @param end the same for the last row
 * @param defined whether f has a value at both limits. It may have though the table has none, if it
 *     reads the table in a branch that it does not take
 */
record Reach(
    NamedTable table, double least, double greatest, double start, double end, boolean defined) {
  /** How far inside a limit f is tried, as a share of the range: the limit itself may be a pole. */
  private static final double INSIDE = 1e-9;

  /** An infinite limit is tried this many times as far out as the rows. */
  private static final double FAR = 1e6;

  static Reach ofTableAlone(NamedTable table, double from, double to) {
    return new Reach(table, from, to, Double.NaN, Double.NaN, false);
  }

  /**
   * Tries a formula at its limits, which ascend.
   *
   * @param formula makes the integral from a function for each table
   */
  static List<Reach> inFormula(
      List<NamedTable> tables,
      Function<IntFunction<DoubleUnaryOperator>, Integral> formula,
      double from,
      double to) {
    double far = FAR * Math.max(Math.abs(tables.get(0).first()), Math.abs(tables.get(0).last()));
    double step = INSIDE * Math.min(Math.min(to, far) - Math.max(from, -far), far / FAR);
    double low = Math.max(from, -far) + step;
    double high = Math.min(to, far) - step;
    Watch watch = new Watch(tables, formula);
    boolean defined = watch.isDefined(low) && watch.isDefined(high);
    return IntStream.range(0, tables.size())
        .mapToObj(
            t -> {
              NamedTable table = tables.get(t);
              DoubleSummaryStatistics asked = watch.arguments(t, low, high);
              double start = change(x -> watch.arguments(t, x).getMin() < table.first(), low, high);
              double end = change(x -> watch.arguments(t, x).getMax() > table.last(), low, high);
              return new Reach(
                  table,
                  asked.getMin(),
                  asked.getMax(),
                  start == table.first() ? Double.NaN : start,
                  end == table.last() ? Double.NaN : end,
                  defined);
            })
        .toList();
  }

  /**
   * Returns the last point before a test becomes true, from either side, or NaN if there is none.
   */
  private static double change(DoublePredicate test, double low, double high) {
    boolean atLow = test.test(low);
    if (atLow == test.test(high)) {
      return Double.NaN;
    }
    double holds = atLow ? low : high;
    double fails = atLow ? high : low;
    for (double x = low / 2 + high / 2; x != holds && x != fails; x = holds / 2 + fails / 2) {
      if (test.test(x)) {
        holds = x;
      } else {
        fails = x;
      }
    }
    return fails + 0.0;
  }

  /** An f that notes the arguments at which it calls its tables. */
  private static final class Watch {
    private final DoubleSummaryStatistics[] asked;
    private final Integral f;

    Watch(List<NamedTable> tables, Function<IntFunction<DoubleUnaryOperator>, Integral> formula) {
      asked = new DoubleSummaryStatistics[tables.size()];
      Arrays.setAll(asked, t -> new DoubleSummaryStatistics());
      f =
          formula.apply(
              t ->
                  x -> {
                    asked[t].accept(Double.isNaN(x) ? tables.get(t).first() : x);
                    return tables.get(t).table().applyAsDouble(x);
                  });
    }

    boolean isDefined(double x) {
      return !f.integrand().at(x).isNaN();
    }

    DoubleSummaryStatistics arguments(int table, double... points) {
      asked[table] = new DoubleSummaryStatistics();
      Arrays.stream(points).forEach(f.integrand()::at);
      return asked[table];
    }
  }

  /** Returns the chart of the tables, as far as they are read. */
  static Chart chart(List<Reach> reaches) {
    List<DataChart.ShownTable> entries = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Reach reach : reaches) {
      NamedTable table = reach.table;
      String part = entries.isEmpty() ? "real" : "imaginary";
      String name = (table.name() + " " + table.label()).strip();
      name = name.isEmpty() ? part : name;
      while (!taken.add(name)) {
        name += "′";
      }
      entries.add(new DataChart.ShownTable(name, table.table(), reach.least, reach.greatest));
    }
    String files = reaches.stream().map(r -> r.table.origin()).distinct().collect(joining(", "));
    DataSeries first = reaches.get(0).table.series();
    return DataChart.of(files, first.xName(), reaches.size() == 1 ? first.yName() : "", entries);
  }
}
