package org.defourier.pieces;

import static org.defourier.pieces.SumTuning.NARROW_LEAST_PHASE;
import static org.defourier.pieces.SumTuning.NARROW_MOST_PHASE;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Chebyshev;
import org.defourier.pieces.PieceMoments.ShortStretch;
import org.defourier.verdict.Estimates;

/**
 * The transforms of many narrow functions that lie side by side, each by itself, to six digits. Not
 * thread-safe.
 *
 * <p>Across a stretch of a few waves the kernel is a polynomial. So it is computed once, at the
 * Chebyshev points of the stretch, and each function in there is a combination of those values.
 */
public final class NarrowSums {
  /** A stretch is so many times as wide as the function that starts it, so that others fit in. */
  private static final double ROOM = 2.5;

  private final KernelShape shape;
  private final double[] omegas;
  private final double highest;
  private final Estimates result;
  private final PieceMoments moments = new PieceMoments();

  /** The stretch, and the parts of the kernel there, by point and by frequency. */
  private ShortStretch stretch = new ShortStretch(DD.ZERO, DD.ZERO, 0, 0);

  private final double[][] real = new double[Chebyshev.HIGHEST + 1][];
  private final double[][] imaginary = new double[real.length][];

  /** Takes frequencies that are of much the same size, and whether the functions are complex. */
  public NarrowSums(AnyKernel kernel, double[] omegas, boolean complex) {
    shape = new KernelShape(kernel);
    this.omegas = omegas;
    highest = Arrays.stream(omegas).map(Math::abs).max().orElse(0);
    result = new Estimates(omegas, complex || kernel == Kernel.EXP);
  }

  /**
   * Returns the transform of the real and any imaginary part of a function, between two of their
   * edges. It is quickest if those ascend from call to call. The next call overwrites it.
   */
  public Estimates of(List<Pieces> parts, double from, double to) {
    if (!(from >= stretch.low().hi() && to <= stretch.high().hi()) && !moveTo(from, to)) {
      PieceSum sum = new PieceSum(shape.kernel, (size, block, task) -> task.run(0, size));
      sum.add(parts.stream().map(part -> part.between(from, to)).toList(), 1);
      sum.fill(result);
      return result;
    }
    Arrays.fill(result.real, 0);
    Arrays.fill(result.imaginary, 0);
    for (int part = 0; part < parts.size(); part++) {
      double[] masses = moments.asMasses(parts.get(part), stretch, from, to);
      double[] own = part == 0 ? result.real : result.imaginary;
      ArrayMath.INSTANCE.addCombination(real, masses, masses.length, 1, own);
      if (shape.kernel == Kernel.EXP) {
        double[] other = part == 0 ? result.imaginary : result.real;
        ArrayMath.INSTANCE.addCombination(imaginary, masses, masses.length, 1 - 2 * part, other);
      }
    }
    return result;
  }

  /** Starts a stretch for a function, unless it is too wide for one. */
  private boolean moveTo(double from, double to) {
    double rate = shape.rate(highest, from);
    double theta = rate * (to - from) / 2;
    if (!(theta <= NARROW_MOST_PHASE)) {
      return false;
    }
    theta = Math.max(NARROW_LEAST_PHASE, Math.min(NARROW_MOST_PHASE, ROOM * theta));
    // A sine must keep its digits where ωx is small all along.
    double width = Math.min(2 * theta / rate, Math.max(Math.abs(from), ROOM * (to - from)));
    double high = Math.max(to, from + width);
    theta = rate * (high - from) / 2;
    // Past so many terms, Jₘ(θ) is below 10⁻⁷.
    int terms = (int) (theta + 6 * Math.cbrt(theta) + 6) / 4 * 4;
    stretch = new ShortStretch(DD.of(from), DD.of(high), rate, terms);
    KernelValue kernel = new KernelValue(shape);
    for (int j = 0; j < terms; j++) {
      kernel.moveTo(stretch.at(Chebyshev.ofDegree(terms - 1).node(j)));
      evaluate(kernel, j);
    }
    return true;
  }

  private void evaluate(KernelValue kernel, int point) {
    if (real[point] == null) {
      real[point] = new double[omegas.length];
      imaginary[point] = new double[omegas.length];
    }
    double[] first = real[point];
    double[] second = imaginary[point];
    for (int i = 0; i < omegas.length; i++) {
      kernel.set(Math.abs(omegas[i]));
      second[i] = omegas[i] < 0 ? -kernel.imaginary : kernel.imaginary;
      double even = omegas[i] < 0 && shape.isOdd() ? -kernel.real : kernel.real;
      first[i] = shape.hasReal() ? even : second[i];
    }
  }
}
