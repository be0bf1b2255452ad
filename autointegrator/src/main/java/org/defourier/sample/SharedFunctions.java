package org.defourier.sample;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.defourier.api.Integral;
import org.defourier.api.Result;
import org.defourier.api.internal.ComplexArrays;

/**
 * Several functions that one call computes, as integrals of their own. Panels and rules put their
 * nodes in the same places whatever f is, so most samples of one serve all the others.
 */
public final class SharedFunctions {
  /** Sets the parts of each function at one point. */
  public interface AtPoint {
    /** Does so. */
    void apply(double x, double[] real, double[] imaginary);
  }

  /** Sets the parts of each function at the first points of an array. */
  public interface AtPoints {
    /** Does so. */
    void apply(double[] x, double[][] real, double[][] imaginary, int count);
  }

  private final CallOnce<?> store;
  private final List<Integral> integrals;

  private SharedFunctions(CallOnce<?> store, int size, IntFunction<Integral> each) {
    this.store = store;
    integrals = IntStream.range(0, size).mapToObj(each).toList();
  }

  /** Shares so many functions that take a point at a time. */
  public static SharedFunctions ofPoints(int size, boolean complex, AtPoint f) {
    DoubleFunction<double[][]> at =
        x -> {
          double[][] parts = unset(2, size);
          f.apply(x, parts[0], parts[1]);
          return parts;
        };
    return ofParts(
        size, complex, new CallOnce<>(size, x -> Arrays.stream(x).mapToObj(at).toList()));
  }

  /** Shares so many functions that take an array at a time. */
  public static SharedFunctions ofArrays(int size, boolean complex, AtPoints f) {
    return ofParts(size, complex, new CallOnce<>(size, x -> byPoint(size, f, x)));
  }

  /** Shares so many functions whose values are the results of inner integrals. */
  public static SharedFunctions ofResults(int size, DoubleFunction<List<Result>> f) {
    DoubleFunction<List<Result>> checked =
        x -> {
          List<Result> results = f.apply(x);
          checkArgument(
              results.size() == size,
              "each inner sweep must have %s frequencies, but one has %s",
              size,
              results.size());
          return results;
        };
    CallOnce<List<Result>> store =
        new CallOnce<>(size, x -> Arrays.stream(x).mapToObj(checked).toList());
    return new SharedFunctions(
        store, size, k -> Integral.ofResults(x -> store.at(new double[] {x}, 1).get(0).get(k)));
  }

  private static SharedFunctions ofParts(int size, boolean complex, CallOnce<double[][]> store) {
    return new SharedFunctions(
        store,
        size,
        k ->
            complex
                ? Integral.ofComplexArrays(
                    (x, real, imaginary, count) -> pick(store.at(x, count), k, real, imaginary))
                : Integral.ofArrays((x, y, count) -> pick(store.at(x, count), k, y)));
  }

  private static void pick(List<double[][]> values, int function, double[]... parts) {
    for (int part = 0; part < parts.length; part++) {
      for (int i = 0; i < values.size(); i++) {
        parts[part][i] = values.get(i)[part][function];
      }
    }
  }

  private static List<double[][]> byPoint(int size, AtPoints f, double[] x) {
    int length = ComplexArrays.padded(x.length);
    double[][] real = unset(size, length);
    double[][] imaginary = unset(size, length);
    f.apply(Arrays.copyOf(x, length), real, imaginary, x.length);
    return IntStream.range(0, x.length)
        .mapToObj(i -> new double[][] {column(real, i), column(imaginary, i)})
        .toList();
  }

  private static double[] column(double[][] rows, int i) {
    double[] column = new double[rows.length];
    Arrays.setAll(column, k -> rows[k][i]);
    return column;
  }

  private static double[][] unset(int rows, int columns) {
    double[][] values = new double[rows][columns];
    for (double[] row : values) {
      Arrays.fill(row, Double.NaN);
    }
    return values;
  }

  /** Returns the integral of each function over [0, ∞). */
  public List<Integral> integrals() {
    return integrals;
  }

  /** Returns the number of points at which f has been called. */
  public long calls() {
    return store.calls();
  }
}
