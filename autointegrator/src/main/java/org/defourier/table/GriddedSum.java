package org.defourier.table;

import static org.defourier.table.KaiserBessel.WIDTH;

import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * Adds the transform of a run of pieces at many frequencies, by a non-uniform FFT of type 3
 * (Barnett, Magland and af Klinteberg, 2019).
 *
 * <p>Gauss nodes turn the pieces into point masses. Each is spread over an even grid as a narrow
 * bell, the grid is transformed, and the result is read off at each frequency under another bell.
 * Dividing by the bells' transforms undoes both. Places on the grids are worked out in
 * double-double arithmetic, so the error does not grow with ωx.
 */
final class GriddedSum {
  /** The most that ω times the length of a run may be, which holds the FFT to 2²³ points. */
  static final double MAX_RADIANS = 6e6;

  /** The error as a share of ∫|f|. It is about five times the largest that tests have shown. */
  static final double ACCURACY = 1e-13;

  /** A piece is cut into equal parts until ω × radius is at most this. */
  private static final double MAX_THETA = 16;

  /** Entry m is the θ up to which m terms of a Chebyshev series give exp(iθt) in full. */
  private static final double[] REACH =
      IntStream.range(0, 2 * Gauss.MAX_NODES).mapToDouble(GriddedSum::reach).toArray();

  private final Pieces pieces;
  private final double greatestOmega;
  private final double centre;
  private final int size;
  private final double stepsPerUnit;

  /** The first grid: half as long as the FFT, with {@link #centre} in its middle. */
  private final double[] grid;

  private final double[] taps = new double[WIDTH];
  private double mass;

  private GriddedSum(Pieces pieces, int first, int end, double greatestOmega) {
    this.pieces = pieces;
    this.greatestOmega = greatestOmega;
    double span = pieces.edge(end) - pieces.edge(first);
    centre = pieces.edge(first) + span / 2;
    // Each grid needs twofold oversampling. The power of two leaves more, which they share.
    double leastSteps = Math.max(1, span * greatestOmega / (Math.PI / 2));
    size = 2 * Integer.highestOneBit((int) (2 * (leastSteps + 4 * WIDTH)));
    stepsPerUnit = Math.sqrt(leastSteps * (size / 2.0 - 4 * WIDTH)) / span;
    grid = new double[size / 2];
  }

  /** Adds the pieces in [first, end) at the frequencies in [from, to). */
  static void add(Pieces pieces, int first, int end, Sums sums, int from, int to) {
    GriddedSum sum = new GriddedSum(pieces, first, end, sums.omegas[to - 1]);
    for (int j = first; j < end; j++) {
      sum.spread(j);
    }
    sum.read(sum.transform(), sums, from, to);
  }

  /** The terms are Bessel functions, and |Jₘ(θ)| ≤ (θ/2)ᵐ/m!. */
  private static double reach(int terms) {
    double logFactorial = IntStream.rangeClosed(1, terms).mapToDouble(Math::log).sum();
    return terms == 0 ? 0 : 2 * Math.exp((Math.log(1e-16) + logFactorial) / terms);
  }

  private void spread(int j) {
    double radius = pieces.radius(j);
    int parts = 1;
    while (greatestOmega * radius > parts * MAX_THETA) {
      parts *= 2;
    }
    int waveTerms = 1;
    while (REACH[waveTerms] < greatestOmega * radius / parts) {
      waveTerms++;
    }
    Gauss rule = Gauss.withNodes((pieces.terms(j) + waveTerms) / 2);
    DD start = DD.ofDifference(pieces.edge(j), centre);
    for (int part = 0; part < parts; part++) {
      double middle = (2.0 * part + 1) / parts;
      DD place = start.add(DD.ofProduct(radius, middle)).multiply(stepsPerUnit);
      double whole = Math.rint(place.hi());
      double rest = place.hi() - whole + place.lo();
      for (int i = 0; i < rule.nodes.length; i++) {
        double t = rule.nodes[i] / parts;
        double weight = rule.weights[i] * radius / parts * pieces.at(j, middle - 1 + t);
        int at =
            grid.length / 2
                + (int) whole
                + KaiserBessel.taps(rest + t * radius * stepsPerUnit, taps);
        for (int p = 0; p < WIDTH; p++) {
          grid[at + p] += weight * taps[p];
        }
        mass += Math.abs(weight);
      }
    }
  }

  /** Returns the second grid, from {@code WIDTH} points before ω = 0. */
  private double[][] transform() {
    Fft fft =
        new Fft(
            size,
            index -> {
              int l = index < size / 2 ? index : index - size;
              return Math.abs(l) < size / 4
                  ? grid[size / 4 + l] / KaiserBessel.transform(2 * Math.PI * l / size)
                  : 0;
            });
    return fft.between(-WIDTH, size / 4 + WIDTH);
  }

  private void read(double[][] spectrum, Sums sums, int from, int to) {
    DD stepsPerOmega = DD.of(size).divide(Phasor.TWO_PI).divide(stepsPerUnit);
    Phasor phase = new Phasor();
    double error = (ACCURACY + pieces.accuracy()) * mass;
    for (int i = from; i < to; i++) {
      double omega = sums.omegas[i];
      DD place = stepsPerOmega.multiply(omega);
      double whole = Math.rint(place.hi());
      int at = WIDTH + (int) whole + KaiserBessel.taps(place.hi() - whole + place.lo(), taps);
      double re = 0;
      double im = 0;
      for (int p = 0; p < WIDTH; p++) {
        re += taps[p] * spectrum[0][at + p];
        im += taps[p] * spectrum[1][at + p];
      }
      double bell = KaiserBessel.transform(omega / stepsPerUnit);
      phase.set(omega, centre, 0);
      sums.add(i, re / bell, im / bell, phase, error);
    }
  }
}
