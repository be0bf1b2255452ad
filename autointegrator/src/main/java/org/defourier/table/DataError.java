package org.defourier.table;

import static org.defourier.table.TableTuning.ERROR_MARGIN;
import static org.defourier.table.TableTuning.GREATEST_SHARE;
import static org.defourier.table.TableTuning.LEAST_SHARE;
import static org.defourier.table.TableTuning.ROUGH_TABLES;
import static org.defourier.table.TableTuning.SMOOTH_GROWTH;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.defourier.table.Continuation.Guess;

/**
 * Estimates what interpolation and continuation may have cost, from how far the result moves when
 * either is done in another way that the rows allow.
 */
public final class DataError {
  private final Model model;
  private final double[] total;

  private DataError(Model model) {
    this.model = model;
    total = new double[model.frequencies()];
  }

  /** Returns the estimate at each frequency, or NaN where there is none. */
  public static double[] of(Model model) {
    DataError error = new DataError(model);
    for (int t = 0; t < model.tables().size(); t++) {
      error.addInterpolation(t);
      error.addContinuation(t, -1);
      error.addContinuation(t, 1);
    }
    return error.total;
  }

  /** Adds the distance to the interpolant that suits the rows best, and the error of that one. */
  private void addInterpolation(int t) {
    Table table = model.tables().get(t);
    if (table.size() < 3) {
      Arrays.fill(total, Double.NaN);
      return;
    }
    Thinning best = Thinning.best(table);
    double[][] values = transform(t, table.curve);
    if (!best.method.equals(table.recipe.interpolation())) {
      double[][] better = transform(t, best.method.through(table.curve.x, table.curve.y));
      add(ERROR_MARGIN, Model.distance(values, better));
      values = better;
    }
    double share = share(best.growth());
    double[] misses = new double[table.size()];
    for (int parity = 0; parity < 2; parity++) {
      Interpolant thinned = best.through(2, parity);
      add(share / 2, Model.distance(values, transform(t, thinned)));
      for (int i = 1 - parity; i < misses.length; i += 2) {
        misses[i] = Math.abs(thinned.at(table.x(i)) - table.y(i));
      }
    }
    // The intervals at the ends are checked from one side only, and are the likeliest to be
    // singular.
    misses[0] = ERROR_MARGIN * misses[1];
    misses[misses.length - 1] = ERROR_MARGIN * misses[misses.length - 2];
    addCorners(t, misses, ERROR_MARGIN * share);
  }

  /**
   * If halving the rows multiplies an error by r, the change is r − 1 times the error (Richardson).
   * A low r shows a singularity or noise, where r itself is unsure, so the share rises as its
   * square.
   */
  private static double share(double growth) {
    double share = LEAST_SHARE * Math.pow(Math.max(1, SMOOTH_GROWTH / growth), 2);
    return share < GREATEST_SHARE ? share : GREATEST_SHARE;
  }

  /**
   * Halving shows only smooth errors, whose transforms have zeros and fade above the grid's limit.
   * So each interval is also given a corner, of the height by which its rows were missed, with a
   * random sign and place. The seed is fixed, so that the result depends on the request alone.
   */
  private void addCorners(int t, double[] misses, double share) {
    Table table = model.tables().get(t);
    double[][] straight = transform(t, new Polyline(table.curve.x, table.curve.y));
    SplittableRandom random = new SplittableRandom(0);
    for (int trial = 0; trial < ROUGH_TABLES; trial++) {
      Interpolant rough = withCorners(table, misses, trial, random);
      add(share / ROUGH_TABLES, Model.distance(straight, transform(t, rough)));
    }
  }

  /** Each trial puts the corners in another part of their intervals. */
  private static Interpolant withCorners(
      Table table, double[] misses, int trial, SplittableRandom random) {
    DoubleStream.Builder x = DoubleStream.builder().add(table.first());
    DoubleStream.Builder y = DoubleStream.builder().add(table.y(0));
    for (int j = 0; j + 1 < table.size(); j++) {
      double width = table.x(j + 1) - table.x(j);
      double corner = table.x(j) + width * (trial + random.nextDouble(0.25, 0.75)) / ROUGH_TABLES;
      if (corner > table.x(j) && corner < table.x(j + 1)) {
        double level = table.y(j) + (table.y(j + 1) - table.y(j)) * ((corner - table.x(j)) / width);
        double height = Math.max(misses[j], misses[j + 1]);
        // A formula may take the root or the logarithm of a table that keeps its sign.
        double away = Math.copySign(height, level);
        x.add(corner);
        y.add(level + (random.nextBoolean() || height >= Math.abs(level) ? away : -away));
      }
      x.add(table.x(j + 1));
      y.add(table.y(j + 1));
    }
    return new Polyline(x.build().toArray(), y.build().toArray());
  }

  private void addContinuation(int t, int side) {
    Table table = model.tables().get(t);
    if (table.beyond(side) instanceof Guess guess) {
      Variant chosen = model.with(t, table);
      for (DoubleUnaryOperator rival : guess.rivals()) {
        Variant other = model.with(t, table.withRival(side, rival));
        add(1, model.distance(chosen, other, chosen.differingFrom(other)));
      }
    }
  }

  private double[][] transform(int t, Interpolant curve) {
    return model.transform().apply(model.integralWith(t, model.tables().get(t).withCurve(curve)));
  }

  private void add(double weight, double[] distances) {
    Arrays.setAll(total, i -> total[i] + weight * distances[i]);
  }
}
