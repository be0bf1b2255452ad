package org.defourier.app.python;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.defourier.Integrals;
import org.defourier.api.Integral;
import org.defourier.causal.Laplace;

/**
 * Calls a function of Python's through memory that both languages see. Not thread-safe.
 *
 * <p>The memory holds doubles: the number of points, the points, and then the values of each
 * function in turn. A complex number is two doubles. Python sets the first to 0 to stop the work.
 */
public final class Channel {
  /** Python has the reason. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
      super(null, null, false, false);
    }
  }

  private final DoubleBuffer memory;
  private final Runnable function;

  /** Takes the memory, and what fills in the values. */
  public Channel(ByteBuffer memory, Runnable function) {
    this.memory = memory.order(ByteOrder.nativeOrder()).asDoubleBuffer();
    this.function = function;
  }

  /** Returns function k of so many. */
  Integral integral(int k, int size, boolean complex) {
    return complex
        ? Integral.ofComplexArrays(
            (x, re, im, n) -> call(of(x), n, only(k, size, re), only(k, size, im)))
        : Integral.ofArrays((x, y, n) -> call(of(x), n, only(k, size, y)));
  }

  /** Returns function k of so many, whose points are complex too. */
  Laplace laplace(int k, int size) {
    return Laplace.ofArrays(
        c ->
            (w, re, im, n) -> {
              double[] line = new double[n];
              Arrays.fill(line, c);
              call(of(line, w), n, only(k, size, re), only(k, size, im));
            });
  }

  Integrals integrals(int size, boolean complex) {
    return complex
        ? Integrals.ofComplexArrays(size, (x, re, im, n) -> call(of(x), n, re, im))
        : Integrals.ofArrays(size, (x, y, n) -> call(of(x), n, y));
  }

  private static double[][] of(double[]... arrays) {
    return arrays;
  }

  /** Returns a place for the values of each function, of which all but one are thrown away. */
  private static double[][] only(int k, int size, double[] kept) {
    double[][] all = new double[size][];
    Arrays.fill(all, size == 1 ? kept : new double[kept.length]);
    all[k] = kept;
    return all;
  }

  /** Takes {@code x[part][i]} for each i below the count, and sets {@code y[part][k][i]}. */
  private void call(double[][] x, int count, double[][]... y) {
    int functions = y[0].length;
    int most = (memory.capacity() - 1) / (x.length + y.length * functions);
    checkArgument(most > 0, "f returns too many values for each x: %s", functions);
    for (int start = 0; start < count; start += most) {
      int end = Math.min(count, start + most);
      memory.clear().put(end - start);
      for (int i = start; i < end; i++) {
        for (double[] part : x) {
          memory.put(part[i]);
        }
      }
      function.run();
      if (memory.get(0) == 0) {
        throw new Stopped();
      }
      for (int k = 0; k < functions; k++) {
        for (int i = start; i < end; i++) {
          for (double[][] part : y) {
            part[k][i] = memory.get();
          }
        }
      }
    }
  }
}
