package org.defourier.table;

import static org.defourier.table.TableTuning.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.defourier.table.Continuation.Guess;
import org.jspecify.annotations.Nullable;

/**
 * Estimates what interpolation, continuation and smoothing may have cost, from how far the result
 * moves when each is done in another way that the rows allow.
 */
public final class DataError {
  private final Model model;
  private final Table table;
  private final double[] total;

  private DataError(Model model, double[] total) {
    this.model = model;
    this.total = total;
    table = model.table();
  }

  /** Adds the estimate for one table at each frequency, or NaN where there is none. */
  public static void addTo(double[] total, Model model, @Nullable Smoothing smoothing) {
    DataError error = new DataError(model, total);
    error.addInterpolation();
    if (smoothing != null) {
      error.addSmoothing(smoothing);
    }
    error.addContinuation(-1, smoothing);
    error.addContinuation(1, smoothing);
  }

  /** Adds the distance to the interpolant that suits the rows best, and the error of that one. */
  private void addInterpolation() {
    if (table.size() < 3) {
      Arrays.fill(total, Double.NaN);
      return;
    }
    Thinning best = Thinning.best(table);
    double[][] values = transform(table.curve);
    if (best.method != table.recipe.interpolation()) {
      double[][] better = transform(Interpolant.of(best.method, table.curve.x, table.curve.y));
      add(ERROR_MARGIN, values, better);
      values = better;
    }
    double share = share(best.growth());
    double[] misses = new double[table.size()];
    for (int parity = 0; parity < 2; parity++) {
      Interpolant thinned = best.through(2, parity);
      add(share / 2, values, transform(thinned));
      for (int i = 1 - parity; i < misses.length; i += 2) {
        misses[i] = Math.abs(thinned.at(table.x(i)) - table.y(i));
      }
    }
    // The intervals at the ends are checked from one side only, and are the likeliest to be
    // singular.
    misses[0] = ERROR_MARGIN * misses[1];
    misses[misses.length - 1] = ERROR_MARGIN * misses[misses.length - 2];
    addCorners(misses, ERROR_MARGIN * share);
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
  private void addCorners(double[] misses, double share) {
    double[][] straight = transform(new Polyline(table.curve.x, table.curve.y));
    SplittableRandom random = new SplittableRandom(0);
    for (int trial = 0; trial < ROUGH_TABLES; trial++) {
      Interpolant rough = withCorners(misses, trial, random);
      add(share / ROUGH_TABLES, straight, transform(rough));
    }
  }

  /** Each trial puts the corners in another part of their intervals. */
  private Interpolant withCorners(double[] misses, int trial, SplittableRandom random) {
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

  /**
   * All that smoothing took, signal and noise, is known. So the signal's part is at most the
   * transform of that, plus the transform of what it takes from noise alone, which is drawn.
   */
  private void addSmoothing(Smoothing smoothing) {
    double[][] smooth = transform(table.curve);
    add(1, smooth, transform(table.withValues(smoothing.measured()).curve));
    SplittableRandom random = new SplittableRandom(0);
    for (int draw = 0; draw < NOISE_DRAWS; draw++) {
      Table noisy = table.withValues(smoothing.withRemovedNoise(NOISE_SHARE, random));
      add(ERROR_MARGIN / (NOISE_SHARE * NOISE_DRAWS), smooth, transform(noisy.curve));
    }
  }

  private void addContinuation(int side, @Nullable Smoothing smoothing) {
    if (table.beyond(side) instanceof Guess guess) {
      guess.rivals().forEach(rival -> addRival(1, side, rival));
      if (smoothing != null && guess.rows() > 0) {
        // A smoothing spline ends straight, which hides how unsure its slope is. Where no such
        // continuation fits the rougher rows, there may be nothing at all.
        Continuation again = table.withValues(smoothing.rougher()).beyond(side);
        addRival(ERROR_MARGIN, side, again instanceof Guess other ? other.function() : x -> 0);
      }
    }
  }

  private void addRival(double weight, int side, DoubleUnaryOperator rival) {
    Variant chosen = model.with(table);
    Variant other = model.with(table.withRival(side, rival));
    double[][] change = model.difference(chosen, other, chosen.differingFrom(other));
    add(weight, change, new double[2][total.length]);
  }

  private double[][] transform(Interpolant curve) {
    return model.transform().apply(model.integral().apply(table.withCurve(curve)));
  }

  /** Adds a multiple of the modulus of the difference of two transforms. */
  private void add(double weight, double[][] one, double[][] other) {
    for (int i = 0; i < total.length; i++) {
      double re = one[0][i] - other[0][i];
      double im = one[1][i] - other[1][i];
      total[i] += weight * (im == 0 ? Math.abs(re) : Math.hypot(re, im));
    }
  }
}
