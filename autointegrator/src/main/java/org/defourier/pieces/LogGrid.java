package org.defourier.pieces;

import static org.defourier.pieces.KaiserBessel.WIDTH;

import org.apache.commons.numbers.core.DD;

/**
 * A periodic grid that is even in ln x, and the two non-uniform FFTs between its Fourier series and
 * any points of an octave (Barnett, Magland and af Klinteberg, 2019). Not thread-safe.
 *
 * <p>A point is spread over the grid, or read from it, under a narrow bell, and dividing the series
 * by the bell's transform undoes that. A point's place is found from a nearby node that is known in
 * double-double arithmetic, so its error does not grow with the size of the grid.
 */
final class LogGrid {
  /** The period in octaves. ωx spans two of them, and the kernel fades out in the rest. */
  static final double OCTAVES = 2.5;

  /** The period in ln x. */
  static final double PERIOD = OCTAVES * Math.log(2);

  /** The most terms of a series. */
  static final int MAX_MODES = 1 << 25;

  private static final int DIGITS = 4;
  private static final int DIGIT_BITS = 7;

  /** Entry [d][k] is 2 to the power k/128^(d + 1). */
  private static final DD[][] ROOTS = new DD[DIGITS][1 << DIGIT_BITS];

  static {
    DD root = DD.of(2);
    for (DD[] powers : ROOTS) {
      for (int bit = 0; bit < DIGIT_BITS; bit++) {
        root = root.sqrt();
      }
      powers[0] = DD.ONE;
      for (int k = 1; k < powers.length; k++) {
        powers[k] = powers[k - 1].multiply(root);
      }
    }
  }

  /** A point is measured from a node that is at most so many steps away. */
  private static final int NEAR = 4;

  private final double low;
  private final int size;
  private final double stepsPerLog;
  private final double[] values;
  private final double[] taps = new double[WIDTH];

  private int node;
  private double nodeHigh;
  private double nodeLow;

  private LogGrid(double low, double[] values) {
    this.low = low;
    this.values = values;
    size = values.length;
    stepsPerLog = size / PERIOD;
    nodeHigh = low;
  }

  /** Returns an empty grid for the octave from a point up, and so many terms of the series. */
  static LogGrid empty(double low, int modes) {
    return new LogGrid(low, new double[sizeFor(2 * modes)]);
  }

  /** Returns the grid that {@link #read} takes a series from, and overwrites the series. */
  static LogGrid of(double low, double[] series) {
    int size = sizeFor(series.length);
    return new LogGrid(low, Fft.synthesise(sharpened(series, size), size));
  }

  /** Returns the least size of a grid that tells so many terms apart. */
  static int sizeFor(int modes) {
    return 4 * Integer.highestOneBit(modes - 1);
  }

  /** Returns node n of a grid of some size, over its node 0. */
  static DD ratio(int n, int size) {
    int bits = DIGITS * DIGIT_BITS;
    long exponent = (long) (n * OCTAVES / size * (1L << bits));
    DD power = DD.ONE;
    for (int d = 0; d < DIGITS; d++) {
      int digit = (int) (exponent >> (bits - (d + 1) * DIGIT_BITS)) & ((1 << DIGIT_BITS) - 1);
      power = digit == 0 ? power : power.multiply(ROOTS[d][digit]);
    }
    return power.scalb((int) (exponent >> bits));
  }

  /** Adds a mass at x + rest. */
  void spread(double x, double rest, double weight) {
    int first = findTaps(x, rest);
    for (int p = 0; p < WIDTH; p++) {
      values[(first + p) & (size - 1)] += weight * taps[p];
    }
  }

  /** Returns the first terms of Σ mass × (x/low)^(−2πik/period), and uses up the grid. */
  double[] series(int modes) {
    return sharpened(Fft.analyse(values, modes), size);
  }

  /** Returns Σ c(k) (x/low)^(2πik/period), where c(−k) is the conjugate of c(k). */
  double read(double x) {
    int first = findTaps(x, 0);
    double even = 0;
    double odd = 0;
    for (int p = 0; p < WIDTH; p += 2) {
      even += taps[p] * values[(first + p) & (size - 1)];
      odd += taps[p + 1] * values[(first + p + 1) & (size - 1)];
    }
    return even + odd;
  }

  private static double[] sharpened(double[] series, int size) {
    for (int k = 0; 2 * k < series.length; k++) {
      double factor = 1 / KaiserBessel.transform(2 * Math.PI * k / size);
      series[2 * k] *= factor;
      series[2 * k + 1] *= factor;
    }
    return series;
  }

  /** Sets the values of the bell around a point, and returns the first node under it. */
  private int findTaps(double x, double rest) {
    if (!(Math.abs(x - nodeHigh) * stepsPerLog <= NEAR * x)) {
      // Points mostly ascend, so a node ahead serves for longer.
      node = (int) (Math.log(x / low) * stepsPerLog) + NEAR - 1;
      DD place = ratio(node, size).multiply(low);
      nodeHigh = place.hi();
      nodeLow = place.lo();
    }
    // ln(a/b) = 2 artanh((a − b)/(a + b)), and here that quotient is below 1/100.
    double z = ((x - nodeHigh) + (rest - nodeLow)) / (x + nodeHigh);
    double square = z * z;
    double log = z * (2 + square * (2.0 / 3 + square * (2.0 / 5 + square * (2.0 / 7))));
    return node + KaiserBessel.taps(log * stepsPerLog, taps);
  }
}
