package org.defourier.table;

import static org.defourier.table.TableTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.defourier.api.AnyKernel;
import org.defourier.pieces.NarrowSums;
import org.defourier.sample.Budget;
import org.defourier.table.Continuation.Guess;
import org.defourier.table.Variant.Extent;
import org.defourier.verdict.Estimates;
import org.jspecify.annotations.Nullable;

/**
 * Carries independent errors in the rows of one table to the result. Each row is moved up and down,
 * and the transform of the change in f is its weight.
 *
 * <p>A row moves the interpolant only near itself. So where f reads the table at one place for each
 * x, rows that are far enough apart are moved together, and a few {@link Response}s hold them all.
 * One pass of {@link NarrowSums} then transforms each row's part of those. Any other row, and any
 * transform that is more than a kernel, goes through the integrator.
 */
public final class Sigma {
  /** Rows that are so many apart are moved together. */
  private static final int PERIOD = 2 * REACH;

  private final Model model;
  private final Table table;
  private final double[] sigmas;
  private final Variance variance;
  private final @Nullable AnyKernel kernel;

  /** The x at which f reads each row, or nothing if it reads the table in another way. */
  private final double[] places;

  /**
   * Whether a step must not change the sign of a row. That makes the steps uneven, so that a small
   * one is swamped by those of the rows that move with it. So it is done only where f may need it.
   */
  private final boolean keepsSigns;

  private Sigma(Model model, double[] sigmas, Variance variance, @Nullable AnyKernel kernel) {
    this.model = model;
    this.sigmas = sigmas;
    this.variance = variance;
    this.kernel = kernel;
    table = model.table();
    keepsSigns = table.curve instanceof LogSpline || (hasOneSign() && !isAffine());
    places = RowPlaces.of(model, this::step);
  }

  /**
   * Returns the standard deviation at each frequency that is due to one table, or NaN.
   *
   * @param smoothing what made the table's values from those that have the errors, if anything
   * @param kernel the model's transform, if it is no more than that
   */
  public static double[] of(
      Model model, double[] sigmas, @Nullable Smoothing smoothing, @Nullable AnyKernel kernel) {
    Variance variance = new Variance(sigmas, smoothing, model.omegas().length);
    new Sigma(model, sigmas, variance, kernel).addRows();
    return variance.deviations();
  }

  private boolean hasOneSign() {
    double[] y = table.curve.y;
    return Arrays.stream(y).allMatch(v -> v >= 0) || Arrays.stream(y).allMatch(v -> v <= 0);
  }

  /** Tries, at a few points, whether f changes as much from y to −y as from y to 3y. */
  private boolean isAffine() {
    Variant plain = scaled(1);
    Variant less = scaled(-1);
    Variant more = scaled(3);
    return RowPlaces.probes(table.curve.x, plain.limits)
        .allMatch(
            x -> {
              double change = plain.changeAt(more, x);
              return Math.abs(plain.changeAt(less, x) - change) <= RESPONSE_PRECISION * change;
            });
  }

  private Variant scaled(double factor) {
    return model.withLinesThrough(Arrays.stream(table.curve.y).map(v -> factor * v).toArray());
  }

  private void addRows() {
    int first = places.length > 0 ? continuedFrom(-1) : table.size();
    int end = Math.max(first, table.size() - continuedFrom(1));
    for (int row = 0; row < table.size(); row++) {
      if ((row < first || row >= end) && counts(row)) {
        addAlone(row);
      }
    }
    int start = first;
    do {
      int stop = variance.mixesRows() ? end : Math.min(end, start + ROWS_AT_ONCE);
      addTogether(start, stop);
      start = stop;
    } while (start < end);
  }

  private boolean counts(int row) {
    return variance.counts(row) && step(row) > 0;
  }

  /** Returns how many rows at one end also move the continuation there. */
  private int continuedFrom(int side) {
    return table.beyond(side) instanceof Guess guess ? guess.rows() : 0;
  }

  private void addAlone(int row) {
    Variant up = moved(i -> i == row, 1);
    Variant down = moved(i -> i == row, -1);
    add(row, model.difference(up, down, up.differingFrom(down)));
  }

  private void add(int row, double[][] change) {
    variance.add(row, 1 / (2 * step(row)), change[0], change[1], null);
  }

  /** Adds the rows in [first, end). */
  private void addTogether(int first, int end) {
    Response[] responses = new Response[PERIOD];
    BitSet narrow = new BitSet();
    Extent limits = model.with(table).limits;
    for (int lead = first; lead < Math.min(end, first + PERIOD); lead++) {
      int phase = lead % PERIOD;
      IntPredicate moves = row -> row >= first && row < end && row % PERIOD == phase;
      Variant up = moved(moves, 1);
      Variant down = moved(moves, -1);
      Extent all = new Extent(around(first, limits).from(), around(end - 1, limits).to());
      Response response =
          kernel == null || all.isEmpty() ? null : new Response(down, up, all, places);
      for (int row = lead; row < end; row += PERIOD) {
        Extent near = around(row, limits);
        if (near.isEmpty() || !counts(row)) {
          continue;
        }
        if (response != null && response.holds(near.from(), near.to())) {
          responses[phase] = response;
          narrow.set(row);
        } else {
          Extent usable = up.usable(near.from(), near.to(), (near.to() - near.from()) / PERIOD);
          add(row, model.difference(up, down, List.of(usable)));
        }
      }
    }
    for (int[] block : blocks()) {
      if (kernel != null && !narrow.isEmpty()) {
        addNarrow(kernel, responses, narrow, limits, block);
      }
      variance.close(block);
    }
  }

  /** Returns where a row moves f, within the limits. */
  private Extent around(int row, Extent limits) {
    return new Extent(
        Math.max(limits.from(), places[Math.max(0, row - REACH)]),
        Math.min(limits.to(), places[Math.min(table.size() - 1, row + REACH)]));
  }

  /** Returns the indices of the frequencies, in blocks of much the same size. */
  private List<int[]> blocks() {
    double[] omegas = model.omegas();
    int[] order =
        IntStream.range(0, omegas.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> Math.abs(omegas[i])))
            .mapToInt(i -> i)
            .toArray();
    int most = variance.mixesRows() ? WEIGHTS_AT_ONCE / table.size() + 1 : FREQUENCIES_AT_ONCE;
    int size = Math.min(FREQUENCIES_AT_ONCE, most);
    List<int[]> blocks = new ArrayList<>();
    for (int from = 0; from < order.length; from += size) {
      blocks.add(Arrays.copyOfRange(order, from, Math.min(order.length, from + size)));
    }
    return blocks;
  }

  private void addNarrow(
      AnyKernel under, Response[] responses, BitSet rows, Extent limits, int[] block) {
    double[] omegas = Arrays.stream(block).mapToDouble(i -> model.omegas()[i]).toArray();
    boolean complex = responses[rows.nextSetBit(0) % PERIOD].parts().size() > 1;
    NarrowSums sums = new NarrowSums(under, omegas, complex);
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      Budget.checkInterrupt();
      Extent near = around(row, limits);
      Estimates change = sums.of(responses[row % PERIOD].parts(), near.from(), near.to());
      variance.add(row, 1 / (2 * step(row)), change.real, change.imaginary, block);
    }
  }

  private Variant moved(IntPredicate rows, int direction) {
    double[] y = new double[table.size()];
    Arrays.setAll(y, i -> table.y(i) + (rows.test(i) && counts(i) ? direction * step(i) : 0));
    return model.with(table.withValues(y));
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
    boolean continued = row < continuedFrom(-1) || row >= table.size() - continuedFrom(1);
    return oneSign && (keepsSigns || continued) ? Math.min(step, GREATEST_STEP * size) : step;
  }
}
