package org.defourier.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.defourier.api.Kernel;
import org.defourier.sample.Budget;
import org.defourier.transform.Expansion;
import org.defourier.transform.Part;
import org.defourier.verdict.Estimates;

/** Adds the transforms of many polynomials of low degree, and their errors, to a sweep's rows. */
public final class PieceTransform {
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

  private final Kernel kernel;
  private final Estimates rows;
  private final Blocks blocks;

  /** The different values of |ω|, ascending. */
  private final double[] sizes;

  /** Takes rows whose frequencies may be in any order. */
  public PieceTransform(Kernel kernel, Estimates rows, Blocks blocks) {
    this.kernel = kernel;
    this.rows = rows;
    this.blocks = blocks;
    sizes = distinctSizes(rows.omegas);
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

  /** Adds the pieces of a fit that are of low degree, and returns the rest of it. */
  public Expansion addLowDegrees(Expansion side) {
    List<Part.Piece> suited = new ArrayList<>();
    List<Part> rest = new ArrayList<>();
    for (Part part : side.parts()) {
      if (part instanceof Part.Piece piece
          && Arrays.stream(piece.coefficients()).allMatch(LegendreFit::suitsPowers)) {
        suited.add(piece);
      } else {
        rest.add(part);
      }
    }
    suited.sort(Comparator.comparingDouble(Part.Piece::low));
    List<Part.Piece> apart = new ArrayList<>();
    for (Part.Piece piece : suited) {
      if (apart.isEmpty() || piece.low() >= apart.get(apart.size() - 1).high()) {
        apart.add(piece);
      } else {
        rest.add(piece);
      }
    }
    int parts = apart.stream().mapToInt(piece -> piece.coefficients().length).max().orElse(0);
    for (int part = 0; part < parts; part++) {
      add(Pieces.of(apart, part), part, side.sign());
    }
    return new Expansion(side.sign(), rest, side.steps());
  }

  /**
   * Adds pieces of f(sign × x).
   *
   * @param part 0 for the real part of f, and 1 for the imaginary
   */
  void add(Pieces pieces, int part, int sign) {
    Sums sums = sum(pieces);
    for (int i = 0; i < rows.size(); i++) {
      double omega = Math.abs(rows.omegas[i]);
      int at = i < sizes.length && sizes[i] == omega ? i : Arrays.binarySearch(sizes, omega);
      double sine = sign * Math.signum(rows.omegas[i]) * sums.sine(at);
      double re = kernel == Kernel.SIN ? sine : sums.cosine(at);
      double im = kernel == Kernel.EXP ? sine : 0;
      rows.real[i] += part == 0 ? re : -im;
      if (rows.isComplex()) {
        rows.imaginary[i] += part == 0 ? im : re;
      }
      rows.errors[i] += kernel == Kernel.SIN && omega == 0 ? 0 : sums.errors[at];
    }
  }

  /**
   * In each band of frequencies, an FFT takes the runs that suit it and Filon's method the rest.
   */
  private Sums sum(Pieces pieces) {
    Sums sums = new Sums(sizes);
    for (Band band : Band.plan(pieces, sums)) {
      for (Band.Run run : band.runs()) {
        Budget.checkInterrupt();
        GriddedSum.add(pieces, run.first(), run.end(), sums, band.from(), band.to());
      }
      blocks.forEach(
          band.to() - band.from(),
          BLOCK,
          (from, to) -> {
            DirectSum direct = new DirectSum(pieces, sums, kernel == Kernel.SIN);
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
