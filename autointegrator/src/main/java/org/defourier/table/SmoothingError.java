package org.defourier.table;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.defourier.table.Continuation.Guess;

/**
 * Estimates what smoothing may have taken from the signal.
 *
 * <p>All that it took, signal and noise, is known. So the signal's part is at most the transform of
 * that, plus the transform of what smoothing takes from noise alone, for which noise is drawn.
 */
public final class SmoothingError {
  private static final int DRAWS = 3;

  /**
   * The weight of a part that is one draw of the error, so that the sum holds at nearly every ω.
   */
  private static final double MARGIN = 2;

  /** Only this share of the noise is added, as a formula may take the root of the table. */
  private static final double SHARE = 0.125;

  private final Model model;
  private final int index;
  private final Table table;
  private final double[] total;

  private SmoothingError(Model model, int index) {
    this.model = model;
    this.index = index;
    table = model.tables().get(index);
    total = new double[model.frequencies()];
  }

  /** Returns the estimate at each frequency for one table, or NaN where there is none. */
  public static double[] of(Model model, int index, Smoothing smoothing) {
    SmoothingError error = new SmoothingError(model, index);
    error.addWithinRows(smoothing);
    error.addBeyondRows(smoothing.rougher());
    return error.total;
  }

  private void addWithinRows(Smoothing smoothing) {
    double[][] smooth = transform(smoothing.values());
    add(1, Model.distance(smooth, transform(smoothing.measured())));
    SplittableRandom random = new SplittableRandom(0);
    for (int draw = 0; draw < DRAWS; draw++) {
      double[][] noisy = transform(smoothing.withRemovedNoise(SHARE, random));
      add(MARGIN / (SHARE * DRAWS), Model.distance(smooth, noisy));
    }
  }

  /** A smoothing spline ends straight, which hides from a continuation how unsure its slope is. */
  private void addBeyondRows(double[] rougher) {
    Table refitted = table.withValues(rougher);
    for (int side = -1; side <= 1; side += 2) {
      if (table.beyond(side) instanceof Guess guess && guess.rows() > 0) {
        // Where no such continuation fits the rougher rows, there may be nothing at all.
        DoubleUnaryOperator rival =
            refitted.beyond(side) instanceof Guess again ? again.function() : x -> 0;
        Variant chosen = model.with(index, table);
        Variant other = model.with(index, table.withRival(side, rival));
        add(MARGIN, model.distance(chosen, other, chosen.differingFrom(other)));
      }
    }
  }

  /** Transforms the table with other values in its rows, and no change beyond them. */
  private double[][] transform(double[] y) {
    Table altered = table.withCurve(table.recipe.interpolation().through(table.curve.x, y));
    return model.transform().apply(model.integralWith(index, altered));
  }

  private void add(double weight, double[] distances) {
    Arrays.setAll(total, i -> total[i] + weight * distances[i]);
  }
}
