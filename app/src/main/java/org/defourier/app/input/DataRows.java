package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.defourier.DataTable;
import org.defourier.Interpolation;
import org.defourier.app.output.Text;

/** Gathers the rows of one table, and refuses with its line each that the table could not have. */
final class DataRows {
  private static final int FIRST_CAPACITY = 64;

  private final Interpolation interpolation;
  private final boolean averages;
  private final boolean hasSigma;
  private final LineCount gaps = new LineCount();
  private final LineCount repeats = new LineCount();

  // An array that has no use stays empty.
  private double[] xs = {};
  private double[] ys = {};
  private double[] sigmas = {};
  private long[] lines = {};

  /** How many rows of the file each is the mean of. */
  private int[] counts = {};

  private int size;
  private long lastLine;

  DataRows(DataSelection wanted, boolean hasSigma) {
    interpolation = wanted.interpolation();
    averages = wanted.averages();
    this.hasSigma = hasSigma;
  }

  boolean descends() {
    return size > 1 && xs[0] > xs[1];
  }

  /** Takes a row, in which NaN is a missing value. */
  void add(long line, double x, double y, double sigma) {
    if (Double.isNaN(x) || Double.isNaN(y) || Double.isNaN(sigma)) {
      gaps.add(line);
      return;
    } else if (sigma < 0) {
      throw new IllegalArgumentException("sigma cannot be negative, as " + Text.of(sigma) + " is");
    }
    if (size == 0 || (size == 1 ? x != xs[0] : precedes(xs[size - 1], x))) {
      append(line, x, y, sigma);
    } else {
      repeat(x, y, sigma);
      repeats.add(line);
    }
    lastLine = line;
  }

  private boolean precedes(double x, double other) {
    return descends() ? x > other : x < other;
  }

  private void append(long line, double x, double y, double sigma) {
    checkArgument(size < DataTable.MAX_ROWS, "a table is limited to 10 million rows");
    if (size == xs.length) {
      resize(Math.min(Math.max(FIRST_CAPACITY, 2 * size), DataTable.MAX_ROWS));
    }
    xs[size] = x;
    ys[size] = y;
    if (hasSigma) {
      sigmas[size] = sigma;
    }
    if (averages) {
      counts[size] = 1;
    }
    if (interpolation == Interpolation.LOG) {
      lines[size] = line;
    }
    size++;
  }

  private void resize(int capacity) {
    xs = Arrays.copyOf(xs, capacity);
    ys = Arrays.copyOf(ys, capacity);
    sigmas = Arrays.copyOf(sigmas, hasSigma ? capacity : 0);
    counts = Arrays.copyOf(counts, averages ? capacity : 0);
    lines = Arrays.copyOf(lines, interpolation == Interpolation.LOG ? capacity : 0);
  }

  /** Takes a row whose x does not go on from those before it. */
  private void repeat(double x, double y, double sigma) {
    int row = rowOf(x);
    if (averages && row >= 0) {
      int count = ++counts[row];
      ys[row] += (y - ys[row]) / count;
      if (hasSigma) {
        // The mean of n independent values has the deviation √(Σσ²)/n.
        sigmas[row] = Math.hypot((count - 1) * sigmas[row], sigma) / count;
      }
    } else if (row != size - 1) {
      throw new IllegalArgumentException(
          "x is out of order: %s follows %s. Sort the rows, %sor choose another x with --columns"
              .formatted(
                  Text.of(x),
                  Text.of(xs[size - 1]),
                  row < 0 ? "" : "average them with --repeats mean, "));
    } else if (y != ys[row]) {
      throw new IllegalArgumentException(
          "x = %s has another value on line %d. Keep one, or pass --repeats mean"
              .formatted(Text.of(x), lastLine));
    }
  }

  /** Returns the row that has this x, or −1. */
  private int rowOf(double x) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (precedes(xs[middle], x)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return xs[low] == x ? low : -1;
  }

  /** Says which rows gave no row of the table. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    gaps.report("left out", "row", "with an empty or NaN cell", notes);
    if (averages) {
      repeats.report("averaged", "row", "with others of the same x", notes);
    } else {
      repeats.report("left out", "row", "like the one before", notes);
    }
    return notes;
  }

  DataTable table() {
    if (size < interpolation.leastRows()) {
      throw new IllegalArgumentException(
          "%s interpolation needs %d rows, and there %s%s%s"
              .formatted(
                  interpolation,
                  interpolation.leastRows(),
                  size == 1 ? "is 1" : "are " + size,
                  size > 0 ? ", up to line " + lastLine : "",
                  size > 1 ? ". Try --interpolation linear" : ""));
    }
    resize(size);
    if (interpolation == Interpolation.LOG) {
      checkLogarithms();
    }
    DataTable table = DataTable.of(xs, ys, interpolation);
    return hasSigma ? table.withSigma(sigmas) : table;
  }

  /** The rows around the greatest |y| are the signal, and the message says how to keep to them. */
  private void checkLogarithms() {
    int peak =
        IntStream.range(0, size)
            .boxed()
            .max(Comparator.comparingDouble(row -> xs[row] > 0 ? Math.abs(ys[row]) : -1))
            .orElseThrow();
    IntPredicate sound = row -> xs[row] > 0 && Math.signum(ys[peak]) * ys[row] > 0;
    if (!sound.test(peak)) {
      throw noLogarithm(peak, "Use another");
    }
    int first = peak;
    int last = peak;
    while (first > 0 && sound.test(first - 1)) {
      first--;
    }
    while (last < size - 1 && sound.test(last + 1)) {
      last++;
    }
    if (first > 0 || last < size - 1) {
      String start = first > 0 ? Text.of(xs[first]) : "";
      String end = last < size - 1 ? Text.of(xs[last]) : "";
      String crop = "--crop " + (descends() ? end + ":" + start : start + ":" + end);
      int row = last < size - 1 ? last + 1 : first - 1;
      throw noLogarithm(
          row,
          xs[row] > 0
              ? "If that is a noise floor, cut it off with %s, and see --extend. Or use pchip"
                  .formatted(crop)
              : "Leave such rows out with %s, or use pchip".formatted(crop));
    }
  }

  private IllegalArgumentException noLogarithm(int row, String remedy) {
    String fault =
        xs[row] <= 0 ? "x is " + Text.of(xs[row]) : ys[row] == 0 ? "y is 0" : "y changes its sign";
    return new IllegalArgumentException(
        "line %d: %s, which --interpolation log cannot take. %s"
            .formatted(lines[row], fault, remedy));
  }
}
