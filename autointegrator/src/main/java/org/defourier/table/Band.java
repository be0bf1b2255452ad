package org.defourier.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A range of frequencies, and the runs of pieces that an FFT transforms faster than the direct sum.
 *
 * <p>An FFT's cost grows with the greatest ω times the length of the run. On a grid of many decades
 * it therefore serves only the narrow pieces at a high ω, and more of them in each lower band.
 *
 * @param from the first frequency, by its index
 * @param to the index after the last
 * @param cost about how many nanoseconds the band takes
 */
record Band(int from, int to, List<Run> runs, double cost) {
  /** The pieces from {@code first} up to, but without, {@code end}. */
  record Run(int first, int end) {}

  /** The ratio of the ends of a band, unless it pays to take all lower frequencies with it. */
  private static final double RATIO = 4;

  // Rough nanoseconds. They are constants, so that a result depends on the request alone.
  private static final double DIRECT_PER_TERM = 15;
  private static final double FFT_PER_PIECE = 500;
  private static final double FFT_PER_RADIAN = 250;
  private static final double FFT_PER_FREQUENCY = 150;

  /** The direct sum has two more digits, so it keeps any job that it can do in this time. */
  private static final double FFT_HANDICAP = 5e7;

  /** Covers all the frequencies. */
  static List<Band> plan(Pieces pieces, Sums sums) {
    List<Band> bands = new ArrayList<>();
    int to = sums.omegas.length;
    while (to > 0) {
      Band band = of(pieces, sums, 0, to);
      if (band.cost > FFT_HANDICAP) {
        Band top = of(pieces, sums, sums.firstAtLeast(sums.omegas[to - 1] / RATIO, 0, to), to);
        band = band.cost > 1.5 * top.cost ? top : band;
      }
      bands.add(band);
      to = band.from;
    }
    return bands;
  }

  private static Band of(Pieces pieces, Sums sums, int from, int to) {
    double omega = sums.omegas[to - 1];
    double direct = DIRECT_PER_TERM * (to - from);
    double perRun = FFT_PER_FREQUENCY * (to - from);
    List<Run> runs = new ArrayList<>();
    double cost = direct * pieces.count();
    for (int first = 0; first < pieces.count(); ) {
      // Grow the run until it has lost more, since its best, than a new one would cost to start.
      double saving = 0;
      double best = 0;
      int end = first + 1;
      for (int j = first; j < pieces.count() && saving >= Math.max(0, best - perRun); j++) {
        if (omega * (pieces.edge(j + 1) - pieces.edge(first)) > GriddedSum.MAX_RADIANS) {
          break;
        }
        saving += direct - FFT_PER_PIECE - FFT_PER_RADIAN * 2 * omega * pieces.radius(j);
        if (saving > best) {
          best = saving;
          end = j + 1;
        }
      }
      if (best > perRun + FFT_HANDICAP) {
        runs.add(new Run(first, end));
        cost -= best - perRun;
      }
      first = end;
    }
    return new Band(from, to, runs, cost);
  }
}
