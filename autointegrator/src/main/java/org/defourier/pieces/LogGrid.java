package org.defourier.pieces;

import static org.defourier.pieces.KaiserBessel.WIDTH;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;
import org.defourier.pieces.PieceMoments.ShortStretch;
import org.jspecify.annotations.Nullable;

/**
 * A periodic grid that is even in ln x, and the two non-uniform FFTs between its Fourier series and
 * the points of an octave (Barnett, Magland and af Klinteberg, 2019). Not thread-safe.
 *
 * <p>A point is spread over the grid, or read from it, under a narrow bell, and dividing the series
 * by the bell's transform undoes that. Across a cell of a few steps, every term of the series is a
 * polynomial in x. So the grid takes the Chebyshev moments of a cell and gives its Chebyshev
 * series. The cells are alike but for their scale, and one matrix holds the bells for all.
 */
final class LogGrid {
  /** The period in octaves. ωx spans two of them, and the kernel fades out in the rest. */
  static final double OCTAVES = 2.5;

  /** The period in ln x. */
  static final double PERIOD = OCTAVES * Math.log(2);

  /** The most terms of a series. */
  static final int MAX_MODES = 1 << 25;

  /**
   * The steps to a cell. More would take more terms for each node, and fewer more of the matrix.
   */
  private static final int STEPS = 16;

  /** The series turns by at most π/2 a step, so these Chebyshev terms give it across a cell. */
  private static final int TERMS = 40;

  /** The nodes under the bells of a cell. */
  private static final int NODES = STEPS + WIDTH;

  /**
   * What the cells of one size of grid share.
   *
   * @param ratio that of a cell's ends
   * @param spread from its moments to the nodes under its bells
   * @param read from those nodes to its series
   */
  private record Cells(DD ratio, Matrix spread, Matrix read) {}

  /** By the logarithm of the size. A race builds one twice, and either copy is safe to see. */
  private static final @Nullable Cells[] CELLS = new Cells[Integer.SIZE];

  /** The ends of the present cell, in double-double so that no error grows with the size. */
  private DD low;

  private DD high;

  private final double[] values;
  private final Cells cells;
  private final double[] nodes = new double[NODES];

  /** The first node under the bells of the present cell. */
  private int first = -WIDTH / 2;

  private LogGrid(double start, double[] values) {
    this.values = values;
    int power = Integer.numberOfTrailingZeros(values.length);
    Cells known = CELLS[power];
    cells = known == null ? cells(values.length) : known;
    CELLS[power] = cells;
    low = DD.of(start);
    high = cells.ratio.multiply(start);
  }

  private static Cells cells(int size) {
    double step = PERIOD / size;
    double[] places = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      double share = (1 + Chebyshev.ofDegree(TERMS - 1).node(i)) / 2;
      places[i] = Math.log1p(share * Math.expm1(STEPS * step)) / step;
    }
    double[][] byNode = new double[NODES][];
    double[][] byTerm = new double[TERMS][NODES];
    for (int node = 0; node < NODES; node++) {
      double[] bell = new double[TERMS];
      for (int i = 0; i < TERMS; i++) {
        bell[i] = KaiserBessel.atSteps(node - WIDTH / 2.0 - places[i]);
      }
      byNode[node] = Chebyshev.coefficients(bell);
      for (int k = 0; k < TERMS; k++) {
        byTerm[k][node] = byNode[node][k];
      }
    }
    return new Cells(ratio(size / STEPS), new Matrix(byTerm), new Matrix(byNode));
  }

  /** Returns an empty grid for the octave from a point up, and so many terms of the series. */
  static LogGrid empty(double start, int modes) {
    return new LogGrid(start, new double[sizeFor(2 * modes)]);
  }

  /** Returns the grid that {@link #read} takes a series from, and overwrites the series. */
  static LogGrid of(double start, double[] series) {
    int size = sizeFor(series.length);
    return new LogGrid(start, Fft.synthesise(sharpened(series, size), size));
  }

  /** Returns the least size of a grid that tells so many terms apart. */
  static int sizeFor(int modes) {
    return 4 * Integer.highestOneBit(modes - 1);
  }

  /** Returns the ratio of neighbouring nodes on a grid of some size. */
  static DD ratio(int size) {
    DD root = DD.of(Math.pow(2, 2 * OCTAVES));
    for (int degree = 1; degree <= size; degree *= 2) {
      root = root.sqrt();
    }
    return root;
  }

  private void advance() {
    first += STEPS;
    low = high;
    high = high.multiply(cells.ratio);
  }

  /**
   * Adds the pieces between two points, with x measured from an origin.
   *
   * @param rateAt the frequency of a wave that is as smooth as any kernel that they will meet
   */
  void spread(
      PieceMoments moments,
      Pieces pieces,
      double origin,
      double from,
      double to,
      DoubleUnaryOperator rateAt) {
    for (DD start = low.add(origin), end; from < to && start.hi() - to < -start.lo(); start = end) {
      end = high.add(origin);
      if (from - end.hi() < end.lo()) {
        double highest = Math.PI / 2 * values.length / PERIOD / low.hi();
        double rate = Math.min(highest, rateAt.applyAsDouble(low.hi()));
        int terms = Math.min(TERMS, PieceMoments.termsFor(rate * (high.hi() - low.hi()) / 2));
        double[] own = moments.on(pieces, new ShortStretch(start, end, rate, terms), from, to);
        Arrays.fill(nodes, 0);
        cells.spread.addProduct(own, terms, 1, nodes, NODES);
        for (int p = 0; p < NODES; p++) {
          values[(first + p) & (values.length - 1)] += nodes[p];
        }
      }
      advance();
    }
  }

  /** Returns the first terms of ∫ f(x) (x/start)^(−2πik/period) dx, and uses up the grid. */
  double[] series(int modes) {
    return sharpened(Fft.analyse(values, modes), values.length);
  }

  /**
   * Returns Σ c(k) (x/start)^(2πik/period), where c(−k) is the conjugate of c(k), at the ascending
   * x[i] for i in [from, to).
   */
  double[] read(double[] x, int from, int to) {
    double[] y = new double[to - from];
    double[] t = new double[SumTuning.FREQUENCIES_PER_BLOCK];
    double[] series = new double[TERMS];
    double[] inCell = new double[t.length];
    for (int start = from, count; start < to; start += count) {
      int before = first;
      while (x[start] - high.hi() > high.lo()) {
        advance();
      }
      double perRadius = 2 / high.subtract(low).hi();
      int most = Math.min(t.length, to - start);
      for (count = 0; count < most && x[start + count] - high.hi() <= high.lo(); count++) {
        t[count] = (x[start + count] - low.hi() - low.lo()) * perRadius - 1;
      }
      // Each node is a miss in the cache, and the cell before has already fetched half of them.
      int known = start > from && first == before + STEPS ? WIDTH : 0;
      System.arraycopy(nodes, STEPS, nodes, 0, known);
      for (int p = known; p < NODES; p++) {
        nodes[p] = values[Fft.place(first + p, values.length)];
      }
      Arrays.fill(series, 0);
      cells.read.addProduct(nodes, NODES, 1, series, TERMS);
      ArrayMath.INSTANCE.chebyshev(series, TERMS, t, inCell, count);
      System.arraycopy(inCell, 0, y, start - from, count);
    }
    return y;
  }

  private static double[] sharpened(double[] series, int size) {
    for (int k = 0; 2 * k < series.length; k++) {
      double factor = 1 / KaiserBessel.transform(2 * Math.PI * k / size);
      series[2 * k] *= factor;
      series[2 * k + 1] *= factor;
    }
    return series;
  }
}
