package org.defourier.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.defourier.table.Continuation.Guess;
import org.defourier.table.Variant.Range;

/**
 * Carries independent errors in the rows of one table to the result: each row is moved up and down
 * by its σ, and the changes are added in quadrature.
 *
 * <p>A row moves the interpolant only near itself, so only that range is transformed. Where f at x
 * reads the table at x alone, rows that are far enough apart are moved together.
 */
public final class Sigma {
  /** A spline's response to a row falls about fourfold with each row; this many are followed. */
  private static final int REACH = 4;

  /** A step of less than this share of the neighbouring values would be lost in rounding. */
  private static final double LEAST_STEP = 1e-5;

  /** A step of more than this share of a value could change its sign, which a logarithm forbids. */
  private static final double GREATEST_STEP = 0.25;

  private static final int PROBES = 8;

  private final Model model;
  private final int index;
  private final Table table;
  private final double[] sigmas;
  private final double[] total;

  /** The sums of squares are kept in this unit, so that they neither overflow nor vanish. */
  private final double[] units;

  private Sigma(Model model, int index, double[] sigmas) {
    this.model = model;
    this.index = index;
    this.sigmas = sigmas;
    table = model.tables().get(index);
    total = new double[model.frequencies()];
    units = new double[model.frequencies()];
  }

  /** Returns the standard deviation at each frequency that is due to one table, or NaN. */
  public static double[] of(Model model, int index, double[] sigmas) {
    return new Sigma(model, index, sigmas).compute();
  }

  private double[] compute() {
    boolean local = isReadOnlyAtX();
    int first = local ? continuedFrom(-1) : table.size();
    int end = table.size() - continuedFrom(1);
    IntPredicate together = row -> row >= first && row < end;
    for (int row = 0; row < table.size(); row++) {
      if (!together.test(row) && sigmas[row] > 0) {
        addAlone(row);
      }
    }
    for (int phase = 0; phase < 2 * REACH && first < end; phase++) {
      int chosen = phase;
      addTogether(row -> together.test(row) && row % (2 * REACH) == chosen && sigmas[row] > 0);
    }
    Arrays.setAll(total, i -> units[i] * Math.sqrt(total[i]));
    return total;
  }

  /** Returns how many rows at one end also move the continuation there. */
  private int continuedFrom(int side) {
    return table.beyond(side) instanceof Guess guess ? guess.rows() : 0;
  }

  private void addAlone(int row) {
    Variant up = moved(i -> i == row, 1);
    Variant down = moved(i -> i == row, -1);
    add(row, model.distance(up, down, up.differingFrom(down)));
  }

  private void addTogether(IntPredicate rows) {
    Variant up = moved(rows, 1);
    Variant down = moved(rows, -1);
    for (int row : IntStream.range(0, table.size()).filter(rows).toArray()) {
      double from = table.x(Math.max(0, row - REACH));
      double to = table.x(Math.min(table.size() - 1, row + REACH));
      Range range = up.usable(from, to, (to - from) / (2 * REACH));
      if (range.from() < range.to()) {
        add(row, model.distance(up, down, List.of(range)));
      }
    }
  }

  private void add(int row, double[] distances) {
    double scale = sigmas[row] / (2 * step(row));
    for (int i = 0; i < total.length; i++) {
      double term = scale * distances[i];
      if (term > units[i]) {
        total[i] = 1 + total[i] * (units[i] / term) * (units[i] / term);
        units[i] = term;
      } else if (term != 0) {
        total[i] += (term / units[i]) * (term / units[i]);
      }
    }
  }

  private Variant moved(IntPredicate rows, int direction) {
    double[] y = new double[table.size()];
    Arrays.setAll(y, i -> table.y(i) + (rows.test(i) ? direction * step(i) : 0));
    return model.with(index, table.withValues(y));
  }

  /** A step of σ itself, where that is safe, follows pchip's corners better than a tiny one. */
  private double step(int row) {
    double size = Math.abs(table.y(row));
    double before = table.y(Math.max(0, row - 1));
    double after = table.y(Math.min(table.size() - 1, row + 1));
    double least = LEAST_STEP * Math.max(size, Math.min(Math.abs(before), Math.abs(after)));
    double step = Math.max(sigmas[row], least);
    boolean oneSign =
        Math.signum(before) * table.y(row) > 0 && Math.signum(after) * table.y(row) > 0;
    return oneSign ? Math.min(step, GREATEST_STEP * size) : step;
  }

  /** Tries, at a few points, whether f stays the same when all but the nearest rows are changed. */
  private boolean isReadOnlyAtX() {
    double[] x = table.curve.x;
    Variant plain = model.with(index, table.withCurve(new Polyline(x, table.curve.y)));
    return TableIntegral.of(plain.integral).isPresent()
        || probes(plain.limits)
            .allMatch(
                point -> {
                  int near = table.curve.rowAtOrBefore(point);
                  double[] y = table.curve.y.clone();
                  Arrays.setAll(y, i -> Math.abs(i - near) > 1 ? y[i] + step(i) : y[i]);
                  Table changed = table.withCurve(new Polyline(x, y));
                  return plain.changeAt(model.with(index, changed), point) == 0;
                });
  }

  /** Returns points spread over the rows, and over the limits as far as a span beyond those. */
  private DoubleStream probes(Range limits) {
    double span = table.last() - table.first();
    double from =
        Double.isFinite(limits.from())
            ? limits.from()
            : Math.min(table.first(), limits.to()) - span;
    double to = Double.isFinite(limits.to()) ? limits.to() : Math.max(table.last(), from) + span;
    return IntStream.range(0, PROBES)
        .mapToDouble(k -> (k + Math.PI / 8) / PROBES)
        .flatMap(s -> DoubleStream.of(from + s * (to - from), table.x((int) (s * table.size()))))
        .filter(point -> point > from && point < to);
  }
}
