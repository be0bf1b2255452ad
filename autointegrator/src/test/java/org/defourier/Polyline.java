package org.defourier;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;

/** A table that is interpolated linearly and is 0 outside its rows, with its exact transform. */
public final class Polyline implements DoubleUnaryOperator {
  private final double[] x;
  private final double[] y;

  /** Tabulates f at ascending knots. */
  public Polyline(double[] knots, DoubleUnaryOperator f) {
    x = knots.clone();
    y = Arrays.stream(knots).map(f).toArray();
  }

  /** Tabulates f at even steps from 0 to an end. */
  public static Polyline of(DoubleUnaryOperator f, double end, int rows) {
    return new Polyline(
        IntStream.range(0, rows).mapToDouble(i -> end * i / (rows - 1)).toArray(), f);
  }

  /** Returns the x of each row. */
  public double[] knots() {
    return x.clone();
  }

  @Override
  public double applyAsDouble(double at) {
    int i = Arrays.binarySearch(x, at);
    if (i >= 0) {
      return y[i];
    }
    int above = -i - 1;
    if (above == 0 || above == x.length) {
      return 0;
    }
    double share = (at - x[above - 1]) / (x[above] - x[above - 1]);
    return y[above - 1] + share * (y[above] - y[above - 1]);
  }

  /** Returns its integral under exp(iωx), for ω ≠ 0. */
  public Complex transform(double omega) {
    Sum real = Sum.create();
    Sum imaginary = Sum.create();
    for (int i = 1; i < x.length; i++) {
      double width = x[i] - x[i - 1];
      double theta = omega * width / 2;
      Complex piece =
          Complex.ofCartesian((y[i] + y[i - 1]) * sin(theta) / theta, (y[i] - y[i - 1]) * j1(theta))
              .multiply(Complex.ofCis(omega * (x[i] + x[i - 1]) / 2))
              .multiply(width / 2);
      real.add(piece.real());
      imaginary.add(piece.imag());
    }
    return Complex.ofCartesian(real.getAsDouble(), imaginary.getAsDouble());
  }

  /** The spherical Bessel function, by its series where the closed form cancels. */
  private static double j1(double t) {
    double s = t * t;
    return abs(t) < 0.1
        ? t / 3 * (1 - s / 10 * (1 - s / 28 * (1 - s / 54 * (1 - s / 88))))
        : (sin(t) / t - cos(t)) / t;
  }
}
