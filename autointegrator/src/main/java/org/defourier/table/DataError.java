package org.defourier.table;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.defourier.table.Continuation.Guess;

/**
 * Estimates what interpolation and continuation may have cost, from how far the result moves when
 * either is done in another way that the rows allow.
 */
public final class DataError {
  /** The estimate aims at this many times the error, so that it holds at nearly every frequency. */
  private static final double MARGIN = 8;

  /** The bounds on the share that is taken of the change from leaving out every other row. */
  private static final double LEAST_SHARE = 0.5;

  private static final double GREATEST_SHARE = 4;

  private final Model model;
  private final double[] total;

  private DataError(Model model) {
    this.model = model;
    total = new double[model.frequencies()];
  }

  /** Returns the estimate at each frequency, or NaN where there is none. */
  public static double[] of(Model model) {
    DataError error = new DataError(model);
    double[][] values = model.transform().apply(model.integral().apply(model.tables()));
    for (int t = 0; t < model.tables().size(); t++) {
      error.addInterpolation(t, values);
      error.addContinuation(t, -1);
      error.addContinuation(t, 1);
    }
    return error.total;
  }

  /** Leaves out the odd rows and then the even ones, and takes the greater change. */
  private void addInterpolation(int t, double[][] values) {
    Table table = model.tables().get(t);
    if (table.size() < 3) {
      Arrays.fill(total, Double.NaN);
      return;
    }
    double[] greatest = new double[total.length];
    for (int parity = 0; parity < 2; parity++) {
      Table thinned = table.withCurve(thinned(table, 2, parity));
      double[][] other = model.transform().apply(model.integralWith(t, thinned));
      for (int i = 0; i < total.length; i++) {
        double change = Model.modulus(other[0][i] - values[0][i], other[1][i] - values[1][i]);
        greatest[i] = Math.max(greatest[i], change);
      }
    }
    double share = share(table);
    for (int i = 0; i < total.length; i++) {
      total[i] += share * greatest[i];
    }
  }

  /**
   * If halving the rows multiplies the error by r, the change is r − 1 times the error
   * (Richardson). r is 16 for a spline of smooth data, and near 1 for noise, so it is measured.
   */
  private static double share(Table table) {
    double r = residual(table, 4) / residual(table, 2);
    return r > 1 + MARGIN / GREATEST_SHARE
        ? Math.max(LEAST_SHARE, MARGIN / (r - 1))
        : GREATEST_SHARE;
  }

  /** Returns ∫ |error| of the curve through one row in so many, by the rows that it left out. */
  private static double residual(Table table, int stride) {
    Interpolant curve = thinned(table, stride, 0);
    double sum = 0;
    for (int i = stride / 2; i + 1 < table.size(); i += stride) {
      double width = table.x(Math.min(i + stride / 2, table.size() - 1)) - table.x(i - stride / 2);
      sum += width * Math.abs(curve.at(table.x(i)) - table.y(i));
    }
    return sum;
  }

  /** Returns the curve through one row in so many, and both ends. */
  private static Interpolant thinned(Table table, int stride, int phase) {
    int last = table.size() - 1;
    int[] rows =
        IntStream.rangeClosed(0, last)
            .filter(i -> i % stride == phase || i == 0 || i == last)
            .toArray();
    return table
        .recipe
        .interpolation()
        .through(
            Arrays.stream(rows).mapToDouble(table::x).toArray(),
            Arrays.stream(rows).mapToDouble(table::y).toArray());
  }

  private void addContinuation(int t, int side) {
    Table table = model.tables().get(t);
    if (table.beyond(side) instanceof Guess guess) {
      Variant chosen = model.with(t, table);
      for (DoubleUnaryOperator rival : guess.rivals()) {
        Variant other = model.with(t, table.withRival(side, rival));
        double[] change = model.distance(chosen, other, chosen.differingFrom(other));
        Arrays.setAll(total, i -> total[i] + change[i]);
      }
    }
  }
}
