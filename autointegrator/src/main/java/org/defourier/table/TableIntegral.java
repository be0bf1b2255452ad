package org.defourier.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.sample.Budget;
import org.defourier.table.Integrals.Pair;
import org.defourier.table.Integrals.Tapered;
import org.defourier.verdict.Estimates;
import org.jspecify.annotations.Nullable;

/** An integral whose f is a table alone, or two as a complex f. It needs no samples of f. */
public final class TableIntegral {
  /** Runs work that may be shared among threads. */
  public interface Blocks {
    /** Work on the items in [from, to). */
    interface Task {
      /** Does it. */
      void run(int from, int to);
    }

    /** Covers [0, size) with blocks that start at multiples of {@code block}, and waits for all. */
    void forEach(int size, int block, Task task);
  }

  /** So many frequencies repay the set-up of each piece, and their sums fit the fastest cache. */
  private static final int BLOCK = 512;

  /** The real or the imaginary part of f. */
  private record Part(Table table, @Nullable Taper taper) {
    static Optional<Part> of(DoubleUnaryOperator f) {
      if (f instanceof Tapered tapered) {
        return Optional.of(new Part(tapered.table(), tapered.taper()));
      }
      return f instanceof Table table ? Optional.of(new Part(table, null)) : Optional.empty();
    }
  }

  private final Integral integral;
  private final List<Part> parts;

  /** The ends of the rows that all parts cover. */
  private final double first;

  private final double last;

  /** The limits, in ascending order. */
  private final double low;

  private final double high;

  private TableIntegral(Integral integral, List<Part> parts) {
    this.integral = integral;
    this.parts = parts;
    low = Math.min(integral.from(), integral.to());
    high = Math.max(integral.from(), integral.to());
    first = parts.stream().mapToDouble(part -> part.table.first()).max().orElseThrow();
    last = parts.stream().mapToDouble(part -> part.table.last()).min().orElseThrow();
    for (Part part : parts) {
      part.table.continuationTo(integral.from());
      part.table.continuationTo(integral.to());
    }
  }

  /**
   * Returns the integral as a table's, if it is one.
   *
   * @throws IllegalArgumentException if a limit lies where the table has no value
   */
  public static Optional<TableIntegral> of(Integral integral) {
    if (integral.integrand() instanceof Integrand.OfReal f) {
      return Part.of(f.function()).map(part -> new TableIntegral(integral, List.of(part)));
    } else if (integral.integrand() instanceof Integrand.OfComplex f
        && f.function() instanceof Pair pair) {
      return Part.of(pair.real())
          .flatMap(
              re ->
                  Part.of(pair.imaginary())
                      .map(im -> new TableIntegral(integral, List.of(re, im))));
    }
    return Optional.empty();
  }

  /**
   * Returns the parts of the integral beyond the rows, to be added to {@link #transform}. Their
   * limits ascend, and their f is no longer known for a table.
   */
  public List<Integral> beyond() {
    List<Integral> rest = new ArrayList<>();
    if (low < first) {
      rest.add(Integrals.opaque(integral).between(low, Math.min(high, first)));
    }
    if (high > last) {
      rest.add(Integrals.opaque(integral).between(Math.max(low, last), high));
    }
    return rest;
  }

  /** Fills each row with the part of the integral that lies among the table's, from low to high. */
  public void transform(Kernel kernel, Estimates rows, Blocks blocks) {
    double from = Math.max(first, low);
    double to = Math.min(last, high);
    double[] sizes = distinctSizes(rows.omegas);
    for (int p = 0; p < parts.size() && from < to; p++) {
      Pieces pieces = Pieces.of(parts.get(p).table.curve, parts.get(p).taper, from, to);
      Sums sums = sum(pieces, sizes, kernel == Kernel.SIN, blocks);
      for (int i = 0; i < rows.size(); i++) {
        double omega = Math.abs(rows.omegas[i]);
        int at = i < sizes.length && sizes[i] == omega ? i : Arrays.binarySearch(sizes, omega);
        double sine = Math.signum(rows.omegas[i]) * sums.sine(at);
        double re = kernel == Kernel.SIN ? sine : sums.cosine(at);
        double im = kernel == Kernel.EXP ? sine : 0;
        rows.real[i] += p == 0 ? re : -im;
        if (rows.isComplex()) {
          rows.imaginary[i] += p == 0 ? im : re;
        }
        rows.errors[i] += kernel == Kernel.SIN && omega == 0 ? 0 : sums.errors[at];
      }
    }
  }

  private static double[] distinctSizes(double[] omegas) {
    double[] sizes = new double[omegas.length];
    Arrays.setAll(sizes, i -> Math.abs(omegas[i]));
    Arrays.sort(sizes);
    int count = 0;
    for (double size : sizes) {
      if (count == 0 || size > sizes[count - 1]) {
        sizes[count++] = size;
      }
    }
    return Arrays.copyOf(sizes, count);
  }

  /**
   * In each band of frequencies, an FFT takes the runs that suit it and Filon's method the rest.
   */
  private static Sums sum(Pieces pieces, double[] omegas, boolean sineOnly, Blocks blocks) {
    Sums sums = new Sums(omegas);
    for (Band band : Band.plan(pieces, sums)) {
      for (Band.Run run : band.runs()) {
        Budget.checkInterrupt();
        GriddedSum.add(pieces, run.first(), run.end(), sums, band.from(), band.to());
      }
      blocks.forEach(
          band.to() - band.from(),
          BLOCK,
          (from, to) -> {
            DirectSum direct = new DirectSum(pieces, sums, sineOnly);
            int next = 0;
            for (Band.Run run : band.runs()) {
              direct.add(next, run.first(), band.from() + from, band.from() + to);
              next = run.end();
            }
            direct.add(next, pieces.count(), band.from() + from, band.from() + to);
          });
    }
    return sums;
  }
}
