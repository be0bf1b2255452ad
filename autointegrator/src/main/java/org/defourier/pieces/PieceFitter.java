package org.defourier.pieces;

import static org.defourier.pieces.Candidate.COARSE;
import static org.defourier.pieces.Candidate.FINE;
import static org.defourier.pieces.SumTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.defourier.maths.Chebyshev;
import org.defourier.sample.Budget;
import org.defourier.sample.Curve;
import org.defourier.verdict.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link Pieces} of a function that is smooth between given edges. Not thread-safe.
 *
 * <p>Each interval is sampled at nine Chebyshev points, many intervals to a call. Where the last
 * two terms of that series are more than rounding, it gets 17 points, and then is halved. The
 * points include both ends, so nothing can lie between an edge and the first sample.
 */
public final class PieceFitter {
  /** Gives the polynomial of some degree on each interval between some edges. */
  interface Source {
    Candidate[] between(double[] edges, int degree);
  }

  /** An ascending stretch of x on which the function could not be resolved. The pieces are 0. */
  public record Miss(double from, double to) {}

  /** The best precision: rounding in the samples leaves terms of this share of the largest. */
  public static final double FULL_PRECISION = 8 * Math.ulp(1.0);

  /** So many intervals are sampled in one call. */
  static final int BATCH = 56;

  /** An interval of doubles can be halved at most so many times. */
  private static final int ALL_HALVINGS = 2100;

  private final Source source;
  private final double precision;
  private final int mostHalvings;
  private final List<Pieces> parts = new ArrayList<>();
  private final List<Miss> misses = new ArrayList<>();

  /** The largest |f| so far, the size of the noise that was last found in f, and of the loudest. */
  private double largest;

  private double noise;
  private double loudest;
  private boolean overflows;

  private PieceFitter(Source source, double precision, int mostHalvings) {
    this.source = source;
    this.precision = precision;
    this.mostHalvings = mostHalvings;
  }

  /**
   * Fits a real function to rounding, between ascending edges.
   *
   * @param f gives, for the start of an interval, the function of the distance from there
   * @param continuity 1 if it is known to be continuous at the edges, and otherwise 0
   */
  public static PieceFitter exactly(
      DoubleFunction<DoubleUnaryOperator> f, int continuity, double[] edges) {
    Source source =
        (ends, degree) -> {
          Candidate[] candidates = new Candidate[ends.length - 1];
          Arrays.setAll(candidates, j -> through(f.apply(ends[j]), ends[j], ends[j + 1], degree));
          return candidates;
        };
    PieceFitter fitter = new PieceFitter(source, FULL_PRECISION, ALL_HALVINGS);
    fitter.cover(edges, 1, continuity);
    return fitter;
  }

  private static Candidate through(DoubleUnaryOperator f, double from, double to, int degree) {
    double[] values = new double[degree + 1];
    for (int i = 0; i <= degree; i++) {
      values[i] = f.applyAsDouble((to - from) / 2 * (1 + Chebyshev.ofDegree(degree).node(i)));
    }
    return new Candidate(from, to, new double[][] {values});
  }

  /**
   * Fits an f that may jump at some ascending edges, or returns null if that takes more than a
   * limit of samples.
   *
   * @param precision the share of its size that the last terms of a piece may have
   * @param mostHalvings how often an interval is halved before it counts as a miss
   */
  public static @Nullable PieceFitter sampling(
      Curve f, double[] edges, double precision, int mostHalvings, long limit) {
    PieceFitter fitter = new PieceFitter(new IntervalSampler(f, limit), precision, mostHalvings);
    try {
      fitter.cover(edges, f.parts(), 0);
      return fitter;
    } catch (Failure outOfBudget) {
      return null;
    }
  }

  private void cover(double[] edges, int partCount, int continuity) {
    while (parts.size() < partCount) {
      parts.add(new Pieces(edges[0], edges.length - 1, continuity, true));
    }
    int degree = COARSE;
    for (int start = 0; start < edges.length - 1; start += BATCH) {
      Budget.checkInterrupt();
      int end = Math.min(edges.length, start + BATCH + 1);
      Candidate[] batch = source.between(Arrays.copyOfRange(edges, start, end), degree);
      for (Candidate candidate : batch) {
        largest = candidate.scale > largest && candidate.isFinite() ? candidate.scale : largest;
      }
      int needy = 0;
      for (Candidate candidate : batch) {
        needy += candidate.needsFine(allowed(candidate)) ? 1 : 0;
        resolve(candidate, 0);
      }
      // The next intervals are likely to need what these did.
      degree = 2 * needy > batch.length ? FINE : COARSE;
    }
  }

  /** Returns the pieces of the real part, and of the imaginary if there is one. */
  public List<Pieces> parts() {
    return parts;
  }

  /** Returns the stretches that the pieces leave out. */
  public List<Miss> misses() {
    return misses;
  }

  /** Returns whether any of those is left out because the function is not finite there. */
  public boolean overflows() {
    return overflows;
  }

  /** Returns the loudest noise that it found, as a share of the largest sample. */
  public double noise() {
    return loudest == 0 ? 0 : loudest / largest;
  }

  /** Returns whether every sample was 0. */
  public boolean sawOnlyZeros() {
    return largest == 0 && misses.isEmpty();
  }

  private double allowed(Candidate candidate) {
    return Math.max(precision * Math.max(candidate.scale, Double.MIN_NORMAL), NOISE_SPREAD * noise);
  }

  private void resolve(Candidate candidate, int halvings) {
    double middle = candidate.from + (candidate.to - candidate.from) / 2;
    if (candidate.tail <= allowed(candidate)
        && candidate.isFinite()
        && candidate.addTo(parts, precision)) {
      noise *= candidate.tail < noise / NOISE_SPREAD ? NOISE_MEMORY : 1;
    } else if (!candidate.isFine()) {
      resolve(source.between(new double[] {candidate.from, candidate.to}, FINE)[0], halvings);
    } else if (halvings < mostHalvings
        && candidate.isFinite()
        && candidate.from < middle
        && middle < candidate.to) {
      Candidate[] halves =
          source.between(new double[] {candidate.from, middle, candidate.to}, FINE);
      listenForNoise(candidate, halves);
      resolve(halves[0], halvings + 1);
      resolve(halves[1], halvings + 1);
    } else {
      overflows |= !candidate.isFinite();
      miss(candidate.from, candidate.to);
    }
  }

  /** Halving lessens the misfit of a smooth f in both halves, and that of a kink in one. */
  private void listenForNoise(Candidate whole, Candidate[] halves) {
    double least = Math.min(halves[0].tail, halves[1].tail);
    double most = Math.max(whole.tail, Math.max(halves[0].tail, halves[1].tail));
    if (NOISE_SPREAD * NOISE_SPREAD * least >= most
        && most <= LOUDEST_NOISE * largest + whole.jitter()) {
      noise = Math.max(noise, most);
      loudest = Math.max(loudest, most);
    }
  }

  private void miss(double from, double to) {
    parts.forEach(part -> part.add(new double[1], to, 0));
    int last = misses.size() - 1;
    boolean adjoins = last >= 0 && misses.get(last).to == from;
    misses.add(new Miss(adjoins ? misses.remove(last).from : from, to));
  }
}
