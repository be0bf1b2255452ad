package org.defourier.pieces;

import static org.defourier.pieces.SumTuning.LOUDEST_NOISE;
import static org.defourier.pieces.SumTuning.NOISE_MEMORY;
import static org.defourier.pieces.SumTuning.NOISE_SPREAD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.defourier.sample.Budget;

/**
 * Makes {@link Pieces} of a function that is smooth between given edges. Not thread-safe.
 *
 * <p>Each interval is sampled at nine Chebyshev points, many intervals to a call. Where the last
 * two terms of that series are more than rounding, it gets 17 points, and then is halved. The
 * points include both ends, so nothing can lie between an edge and the first sample.
 */
public final class PieceFitter {
  /** A function that is sampled an array at a time. */
  public interface Source {
    /** Returns 1 for a real function, and 2 for a complex one. */
    int parts();

    /** Returns whether it can only be called at doubles. Then it is never sampled on an edge. */
    boolean roundsX();

    /** Returns 1 if it is known to be continuous at the edges, and otherwise 0. */
    int continuity();

    /**
     * Sets {@code y[part][i]} to the value at {@code origins[i] + offsets[i]}, for i below a count.
     * If it has to round that sum, it corrects the offset.
     */
    void sample(double[] origins, double[] offsets, double[][] y, int count);
  }

  /** An ascending stretch of x on which the function could not be resolved. The pieces are 0. */
  public record Miss(double from, double to) {}

  /** The best precision: rounding in the samples leaves terms of this share of the largest. */
  public static final double FULL_PRECISION = 8 * Math.ulp(1.0);

  /** So many intervals are sampled in one call. */
  private static final int BATCH = 56;

  private final Source source;
  private final IntervalSampler sampler;
  private final double precision;
  private final int mostHalvings;
  private final List<Pieces> parts = new ArrayList<>();
  private final List<Miss> misses = new ArrayList<>();

  /** The largest |f| so far, the size of the noise that was last found in f, and of the loudest. */
  private double largest;

  private double noise;
  private double loudest;

  /**
   * Creates a fitter.
   *
   * @param precision the share of its size that the last terms of a piece may have
   * @param mostHalvings how often an interval is halved before it counts as a miss
   */
  public PieceFitter(Source source, double precision, int mostHalvings) {
    this.precision = precision;
    this.source = source;
    this.mostHalvings = mostHalvings;
    sampler = new IntervalSampler(source, BATCH);
  }

  /** Fits so many intervals between ascending edges. It may be called once. */
  public void cover(IntToDoubleFunction edge, int intervals) {
    for (int part = 0; part < source.parts(); part++) {
      parts.add(Pieces.fitted(edge.applyAsDouble(0), intervals, source.continuity()));
    }
    boolean fine = false;
    for (int start = 0; start < intervals; start += BATCH) {
      Budget.checkInterrupt();
      double[] edges = new double[Math.min(BATCH, intervals - start) + 1];
      for (int j = 0; j < edges.length; j++) {
        edges[j] = edge.applyAsDouble(start + j);
      }
      Candidate[] batch = sampler.between(edges, fine);
      for (Candidate candidate : batch) {
        largest = candidate.scale > largest && candidate.isFinite() ? candidate.scale : largest;
      }
      int needy = 0;
      for (Candidate candidate : batch) {
        needy += candidate.needsFine(allowed(candidate)) ? 1 : 0;
        resolve(candidate, 0);
      }
      // The next intervals are likely to need what these did.
      fine = 2 * needy > batch.length;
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
      resolve(sampler.between(new double[] {candidate.from, candidate.to}, true)[0], halvings);
    } else if (halvings < mostHalvings
        && candidate.isFinite()
        && candidate.from < middle
        && middle < candidate.to) {
      Candidate[] halves =
          sampler.between(new double[] {candidate.from, middle, candidate.to}, true);
      listenForNoise(candidate, halves);
      resolve(halves[0], halvings + 1);
      resolve(halves[1], halvings + 1);
    } else {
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
    parts.forEach(part -> part.skipTo(to));
    int last = misses.size() - 1;
    boolean adjoins = last >= 0 && misses.get(last).to == from;
    misses.add(new Miss(adjoins ? misses.remove(last).from : from, to));
  }
}
