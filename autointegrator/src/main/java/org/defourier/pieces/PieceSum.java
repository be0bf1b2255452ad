package org.defourier.pieces;

import static org.defourier.pieces.SumTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;

/** The transform of a piecewise polynomial f under a kernel, with a bound on its error. */
public final class PieceSum {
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

  /** Pieces of f(sign × x), as its real part (0) or its imaginary part (1). */
  private record Layer(Pieces pieces, int part, int sign) {}

  private final KernelShape shape;
  private final Blocks blocks;
  private final List<Layer> layers = new ArrayList<>();

  /** Starts with f = 0. */
  public PieceSum(AnyKernel kernel, Blocks blocks) {
    this.blocks = blocks;
    shape = new KernelShape(kernel);
  }

  /** Adds to f(sign × x) the pieces of a real part, and of an imaginary if there is one. */
  public void add(List<Pieces> parts, int sign) {
    for (int part = 0; part < parts.size(); part++) {
      layers.add(new Layer(parts.get(part), part, sign));
    }
  }

  /** Sets each row to the transform at its frequency, in the quickest way. */
  public void fill(Estimates rows) {
    fill(rows, true);
  }

  /**
   * Sums some rows again without the FFT, which has a digit or two less, if that takes little time.
   *
   * @param wanting whether a row needs that
   */
  public void refine(Estimates rows, IntPredicate wanting) {
    Rows some = Rows.all(rows.size()).where(wanting);
    double terms = 0;
    boolean direct = true;
    for (Layer layer : layers) {
      direct &= !MellinSum.suits(layer.pieces, rows.size());
      for (int i = 0; i < some.size(); i++) {
        terms += DirectSum.cost(layer.pieces, shape, Math.abs(rows.omegas[some.get(i)]));
      }
    }
    if (!some.isEmpty() && !direct && terms <= MOST_TERMS_AGAIN) {
      Estimates again = rows.select(some);
      fill(again, false);
      rows.set(some, again);
    }
  }

  private void fill(Estimates rows, boolean quickest) {
    rows.clear();
    double[] sizes = distinctSizes(rows.omegas);
    for (Layer layer : layers) {
      Totals totals = new Totals(sizes);
      sum(layer.pieces, totals, quickest && MellinSum.suits(layer.pieces, sizes.length));
      addTo(rows, layer, totals);
    }
  }

  private static double[] distinctSizes(double[] omegas) {
    double[] sizes = new double[omegas.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(omegas[i]);
    }
    Arrays.sort(sizes);
    int count = 0;
    for (double size : sizes) {
      if (count == 0 || size > sizes[count - 1]) {
        sizes[count++] = size;
      }
    }
    return Arrays.copyOf(sizes, count);
  }

  /** The FFT takes the blocks that suit it, and the direct sum what is left in each octave of ω. */
  private void sum(Pieces pieces, Totals totals, boolean byFft) {
    int left = totals.omegas.length;
    if (byFft) {
      MellinSum fft = new MellinSum(pieces, shape, totals);
      fft.add();
      for (int band = 0; band < fft.bands(); band++) {
        left = fft.end(band + 1);
        if (left < fft.end(band)) {
          sumOutside(fft.floor(band), fft.cut(band), pieces, totals, left, fft.end(band));
        }
      }
    }
    while (left > 0) {
      int from = Math.min(left - 1, totals.countUpTo(totals.omegas[left - 1] / 2));
      sumOutside(pieces.first(), pieces.first(), pieces, totals, from, left);
      left = from;
    }
  }

  /** Adds the pieces below one point and above another, at the frequencies in [from, to). */
  private void sumOutside(double low, double high, Pieces pieces, Totals totals, int from, int to) {
    blocks.forEach(
        to - from,
        FREQUENCIES_PER_BLOCK,
        (start, end) -> {
          DirectSum direct = new DirectSum(pieces, shape, totals, from + start, from + end);
          direct.addMasses(pieces.first(), low);
          direct.addFrom(high);
        });
  }

  private void addTo(Estimates rows, Layer layer, Totals totals) {
    boolean odd = shape.isOdd();
    double[] sizes = totals.omegas;
    for (int i = 0; i < rows.size(); i++) {
      double omega = Math.abs(rows.omegas[i]);
      int at = i < sizes.length && sizes[i] == omega ? i : Arrays.binarySearch(sizes, omega);
      double sign = rows.omegas[i] < 0 ? -layer.sign : layer.sign;
      double even = (odd ? sign : 1) * totals.real[at];
      double re = shape.hasReal() ? even : sign * totals.imaginary[at];
      double im = shape.kernel == Kernel.EXP ? sign * totals.imaginary[at] : 0;
      rows.real[i] += layer.part == 0 ? re : -im;
      if (rows.isComplex()) {
        rows.imaginary[i] += layer.part == 0 ? im : re;
      }
      rows.errors[i] += totals.errors[at];
    }
  }
}
