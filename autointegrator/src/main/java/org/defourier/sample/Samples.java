package org.defourier.sample;

import java.util.Arrays;
import org.defourier.maths.Scratch;

/**
 * Every sample that was taken of one curve, in the order taken. The first thousand lie in borrowed
 * arrays, so that most integrals allocate none.
 */
public final class Samples implements AutoCloseable {
  private final Curve curve;
  private final Scratch scratch = Scratch.borrow();
  private final double[][] y;
  private double[] x = scratch.first;

  /**
   * The first of y, and whether there is a second. Loops over the samples are quicker for these.
   */
  private double[] real = scratch.second;

  private final boolean complex;
  private int count;

  /** Starts with no samples. */
  public Samples(Curve curve) {
    this.curve = curve;
    y = new double[curve.isNested() ? Curve.ERRORS + 1 : curve.parts()][];
    y[0] = real;
    complex = y.length > 1;
    for (int row = 1; row < y.length; row++) {
      y[row] = new double[Scratch.LENGTH / 4];
    }
  }

  /** Returns the curve. */
  public Curve curve() {
    return curve;
  }

  /** Returns the number of samples. */
  public int count() {
    return count;
  }

  /** Returns the point of sample i. */
  public double x(int i) {
    return x[i];
  }

  /** Returns the real part of sample i for 0, and the imaginary part for 1. */
  public double part(int part, int i) {
    return part == 0 ? real[i] : y[1][i];
  }

  /** Returns |real| + |imaginary| of sample i, which is NaN or infinite if either part is. */
  public double size(int i) {
    return complex ? Math.abs(real[i]) + Math.abs(y[1][i]) : Math.abs(real[i]);
  }

  /** Returns that size, or 0 if it is not finite. */
  public double finiteSize(int i) {
    return size(i) < Double.POSITIVE_INFINITY ? size(i) : 0;
  }

  /** Returns the error that a nested f stated for sample i. */
  public double error(int i) {
    return y[Curve.ERRORS][i];
  }

  /** Returns one part of so many samples, from sample i on. */
  public double[] copy(int part, int i, int length) {
    return Arrays.copyOfRange(y[part], i, i + length);
  }

  /** Returns sample i. */
  public Sample get(int i) {
    return new Sample(x[i], y[0][i], y.length > 1 ? y[1][i] : 0);
  }

  /**
   * Samples the first points of an array, and returns the index of the first sample. Neighbouring
   * panels share a point, so a first point that was also the last one taken costs nothing.
   */
  public int take(double[] points, int length) {
    int first = count > 0 && length > 1 && points[0] == x[count - 1] ? count - 1 : count;
    reserve(first + length);
    System.arraycopy(points, 0, x, first, length);
    curve.sample(x, y, count, first + length);
    count = first + length;
    return first;
  }

  /** Samples one point. */
  public Sample take(double point) {
    reserve(count + 1);
    x[count] = point;
    curve.sample(x, y, count, count + 1);
    return get(count++);
  }

  /** Samples some points. */
  public Sample[] take(double[] points) {
    int first = take(points, points.length);
    Sample[] taken = new Sample[points.length];
    for (int i = 0; i < taken.length; i++) {
      taken[i] = get(first + i);
    }
    return taken;
  }

  /** Adds a sample that was taken elsewhere. */
  public void add(double point, double real, double imaginary) {
    reserve(count + 1);
    x[count] = point;
    y[0][count] = real;
    if (y.length > 1) {
      y[1][count] = imaginary;
    }
    count++;
  }

  /** Returns the largest finite {@link #size} at the points in (low, high], or 0. */
  public double largest(double low, double high) {
    double largest = 0;
    for (int i = 0; i < count; i++) {
      if (x[i] > low && x[i] <= high && size(i) > largest && size(i) < Double.POSITIVE_INFINITY) {
        largest = size(i);
      }
    }
    return largest;
  }

  /** Makes room for so many samples in all. */
  public void reserve(int length) {
    if (length > x.length || length > y[y.length - 1].length) {
      x = atLeast(x, length);
      Arrays.setAll(y, part -> atLeast(y[part], length));
      real = y[0];
    }
  }

  private static double[] atLeast(double[] array, int length) {
    return array.length >= length
        ? array
        : Arrays.copyOf(array, Math.max(length, 2 * array.length));
  }

  /** Returns the samples so far, in arrays of their own, so that they outlast {@link #close}. */
  public Seen kept() {
    double[] points = Arrays.copyOf(x, count);
    double[] reals = Arrays.copyOf(real, count);
    double[] imaginaries = complex ? y[1] : new double[0];
    return receiver -> {
      for (int i = 0; i < points.length; i++) {
        receiver.accept(points[i], reals[i], complex ? imaginaries[i] : 0);
      }
    };
  }

  @Override
  public void close() {
    scratch.close();
  }
}
