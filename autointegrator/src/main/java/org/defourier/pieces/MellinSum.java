package org.defourier.pieces;

import static org.defourier.pieces.SumTuning.*;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.defourier.sample.Budget;

/**
 * Adds pieces at all frequencies at once, in a time that is near linear in the pieces, the
 * frequencies and the greatest ωx. It needs only values of the kernel.
 *
 * <p>A transform under K(ωx) is a convolution in ln x, which is the idea of FFTLog (Talman, 1978).
 * Here it is taken an octave of x against an octave of ω. On such a block K is exactly a {@link
 * KernelSeries} in (ωx)^(ik), so the block is the product of that series and the Mellin transform
 * of the octave. Each octave has a {@link LogGrid} as fine as its own blocks need, so neither axis
 * need be even, f need not die away, and the error follows the size of K from block to block.
 *
 * <p>Octaves are numbered down from the top. An octave of ω takes those of x up to a {@link #cut},
 * above which the pieces are so long that {@link Joints} is quicker.
 */
final class MellinSum {
  /** A Fourier kernel may be measured from any point. This one leaves four octaves. */
  private static final double SPANS_BEFORE = 1.0 / 15;

  /** It is rounded to so many bits of the span, which makes the ends of the octaves exact. */
  private static final int ORIGIN_BITS = 12;

  /** Phases and places this small are left to the direct sum, as their octaves might underflow. */
  private static final double TINY = 0x1p-900;

  private static final int MOST_OCTAVES = 500;

  private final Pieces pieces;
  private final KernelShape shape;
  private final Totals totals;

  /** Where x is measured from, the top of octave 0 from there, and that of ω. */
  private final double origin;

  private final double topX;
  private final double topOmega;

  /** For each octave of ω, the first of x that it takes. */
  private final int[] firstOctaves;

  /** The series of each octave of x that any takes, and the error that it brings times K. */
  private final double[][] series;

  private final double[] errors;
  private final Map<Integer, KernelSeries> kernels = new HashMap<>();

  /** Chooses the blocks, for frequencies of which some are above 0. */
  MellinSum(Pieces pieces, KernelShape shape, Totals totals) {
    this.pieces = pieces;
    this.shape = shape;
    this.totals = totals;
    double first = pieces.first();
    double span = pieces.last() - first;
    boolean shifts = shape.bessel == null && (first < 0 || first > span);
    double unit = Math.scalb(1.0, Math.getExponent(span) - ORIGIN_BITS);
    origin = shifts ? Math.floor((first - SPANS_BEFORE * span) / unit) * unit : 0;
    topX = roundedUp(pieces.last() - origin);
    topOmega = roundedUp(totals.omegas[totals.omegas.length - 1]);
    double bottom = first != origin ? first - origin : shape.tip(pieces.edge(1), topOmega);
    series = new double[octavesDown(topX, bottom)][];
    errors = new double[series.length];
    firstOctaves = new int[octavesDown(topOmega, totals.omegas[totals.countUpTo(0)])];
    Arrays.setAll(firstOctaves, this::firstOctave);
  }

  /** Returns whether it suits some pieces at so many frequencies. */
  static boolean suits(Pieces pieces, int frequencies) {
    double ulp = Math.ulp(Math.max(-pieces.first(), pieces.last()));
    return frequencies >= FEWEST_FREQUENCIES
        && (double) frequencies * pieces.count() >= FEWEST_PAIRS
        && pieces.last() - pieces.first() >= Math.scalb(ulp, ORIGIN_BITS + 2);
  }

  /** Rounds up to five bits, so that ωx is exact and jobs that are alike share their series. */
  private static double roundedUp(double value) {
    double unit = Math.scalb(1.0, Math.getExponent(value) - 4);
    return Math.ceil(value / unit) * unit;
  }

  /** Returns how many octaves from a top it takes to pass below a point. */
  private static int octavesDown(double top, double bottom) {
    int count = 1;
    while (count < MOST_OCTAVES && Math.scalb(top, -count) >= bottom) {
      count++;
    }
    return count;
  }

  /** Returns how many octaves of ω there are. */
  int bands() {
    return firstOctaves.length;
  }

  /** Returns the index after the last frequency in an octave of ω or below it. */
  int end(int band) {
    return totals.countUpTo(Math.scalb(topOmega, -band));
  }

  /** Returns from where it takes the pieces in an octave of ω. That leaves out a tip at 0. */
  double floor(int band) {
    return firstOctaves[band] < series.length ? top(series.length) : pieces.first();
  }

  /** Returns up to where it takes them. */
  double cut(int band) {
    return firstOctaves[band] < series.length ? top(firstOctaves[band]) : pieces.first();
  }

  private double top(int octave) {
    return Math.max(pieces.first(), Math.min(pieces.last(), origin + Math.scalb(topX, -octave)));
  }

  /** Returns the least ωx in the blocks whose two octaves have numbers that add up to a level. */
  private double lowestPhase(int level) {
    return Math.scalb(topX * topOmega, -level - 2);
  }

  private int firstOctave(int band) {
    int frequencies = end(band) - end(band + 1);
    double least = Math.min(Math.scalb(topX, -series.length), Math.scalb(topOmega, -band));
    if (frequencies == 0 || !(Math.min(least, lowestPhase(band + series.length)) > TINY)) {
      return series.length;
    }
    double items = (double) pieces.count() + totals.omegas.length;
    double most = Math.min(LogGrid.MAX_MODES, Math.max(AFFORDABLE_PHASE, PHASE_PER_ITEM * items));
    for (int octave = 0; octave < series.length; octave++) {
      double phase = 4 * lowestPhase(band + octave);
      double count = pieces.indexOf(top(octave)) - pieces.indexOf(top(octave + 1)) + 1;
      // Unless it can integrate by parts, the direct sum needs a mass or two for each radian.
      boolean byParts = phase > 4 * shape.asymptotic && phase > LONG_OCTAVE * count;
      boolean pays = !byParts || JOINTS_PER_RADIAN * phase <= count * frequencies;
      if (phase <= most && (phase <= FREE_PHASE || pays)) {
        return octave;
      }
    }
    return series.length;
  }

  /** Adds every block that it has chosen, from the highest ω down. */
  void add() {
    for (int band = 0; band < bands(); band++) {
      for (int octave = firstOctaves[band]; octave < series.length; octave++) {
        if (series[octave] == null) {
          analyse(octave, band);
        }
      }
      if (firstOctaves[band] < series.length) {
        addBand(band);
      }
    }
  }

  /** Finds the series of an octave of x, for the octaves of ω from one down. */
  private void analyse(int octave, int band) {
    Budget.checkInterrupt();
    int modes = KernelSeries.modes(lowestPhase(octave + band));
    LogGrid grid = LogGrid.empty(Math.scalb(topX, -octave - 1), modes);
    double accuracy = MELLIN_ACCURACY + DIRECT_ACCURACY * shape.roughness;
    double omega = Math.scalb(topOmega, -band);
    PieceMoments moments = new PieceMoments();
    grid.spread(moments, pieces, origin, top(octave + 1), top(octave), x -> shape.rate(omega, x));
    errors[octave] = moments.error + accuracy * moments.bulk;
    series[octave] = grid.series(modes);
  }

  private void addBand(int band) {
    boolean both = origin != 0;
    double[] real = both || shape.hasReal() ? synthesise(band, false) : null;
    double[] imaginary = both || shape.hasImaginary() ? synthesise(band, true) : null;
    double error = 0;
    for (int octave = firstOctaves[band]; octave < series.length; octave++) {
      error += errors[octave] * (both ? 1 : kernel(band + octave, real == null).peak);
    }
    Phasor shift = new Phasor();
    shift.moveTo(origin, 0);
    for (int from = end(band + 1), end = end(band), i = from; i < end; i++) {
      double re = real == null ? 0 : real[i - from];
      double im = imaginary == null ? 0 : imaginary[i - from];
      if (both) {
        shift.set(totals.omegas[i]);
        totals.add(i, re * shift.cos - im * shift.sin, re * shift.sin + im * shift.cos);
      } else {
        totals.add(i, re, im);
      }
      totals.errors[i] += error;
    }
  }

  /** Returns one part of the transform on an octave of ω. */
  private double[] synthesise(int band, boolean imaginary) {
    Budget.checkInterrupt();
    double[] sum = new double[2 * KernelSeries.modes(lowestPhase(band + firstOctaves[band]))];
    for (int octave = series.length - 1; octave >= firstOctaves[band]; octave--) {
      double[] c = kernel(band + octave, imaginary).terms;
      double[] m = series[octave];
      for (int k = 0; k < c.length; k += 2) {
        sum[k] += c[k] * m[k] + c[k + 1] * m[k + 1];
        sum[k + 1] += c[k + 1] * m[k] - c[k] * m[k + 1];
      }
    }
    return LogGrid.of(Math.scalb(topOmega, -band - 1), sum)
        .read(totals.omegas, end(band + 1), end(band));
  }

  private KernelSeries kernel(int level, boolean imaginary) {
    return kernels.computeIfAbsent(
        2 * level + (imaginary ? 1 : 0),
        key -> KernelSeries.of(shape, imaginary, lowestPhase(level)));
  }
}
