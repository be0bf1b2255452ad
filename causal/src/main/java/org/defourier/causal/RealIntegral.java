package org.defourier.causal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.ArrayFunction;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Reservation;
import org.defourier.api.Waves;
import org.defourier.api.Waves.Wave;

/** An integral whose f is real, and which keeps what is known of f when that is weighted. */
record RealIntegral(Integral integral) {
  /** A formula such as (1/(x − i) + 1/(x + i))/2 is real up to this share of its size. */
  private static final double NEARLY_REAL = 1e-13;

  /** The length of the arrays of an array function is a multiple of this. */
  private static final int PADDING = 16;

  double from() {
    return integral.from();
  }

  double to() {
    return integral.to();
  }

  /** Returns f at the first points of an array, which is left as it is. */
  double[] at(double[] x, int count) {
    double[] values = new double[(count + PADDING - 1) / PADDING * PADDING];
    if (integral.integrand() instanceof Integrand.OfArrays f) {
      f.function().apply(Arrays.copyOf(x, values.length), values, count);
      return values;
    }
    for (int i = 0; i < count; i++) {
      values[i] =
          integral.integrand() instanceof Integrand.OfReal f
              ? f.function().applyAsDouble(x[i])
              : real(integral.integrand().at(x[i]), 0);
    }
    return values;
  }

  /** Returns a value of f, or of its integral, whose imaginary part is no more than its error. */
  static double real(Complex value, double error) {
    if (Math.abs(value.imag()) > error + NEARLY_REAL * Math.abs(value.real())) {
      throw new IllegalArgumentException(
          "f must be one part of the response, but it is complex. Put it in im() or re()");
    }
    return value.real();
  }

  /** Returns the rows of any tables, and the stated breaks, between the limits and ascending. */
  double[] joints() {
    DoubleStream.Builder points = DoubleStream.builder();
    integral.breaks().forEach(points::add);
    for (Feature feature : integral.features()) {
      if (feature instanceof Feature.Knots knots) {
        Arrays.stream(knots.between(from(), to())).forEach(points);
      } else if (feature instanceof Feature.Break place) {
        points.add(place.at());
      }
    }
    return points.build().filter(x -> x >= from() && x <= to()).sorted().toArray();
  }

  /** Returns whether f reads a table. */
  boolean isTabulated() {
    return integral.features().stream().anyMatch(Feature.Knots.class::isInstance);
  }

  /** Returns whether f is known to be smooth but for its joints. */
  boolean isPlainTable() {
    return isTabulated()
        && integral.reservations().isEmpty()
        && integral.features().stream()
            .allMatch(f -> f instanceof Feature.Knots || f instanceof Feature.Break);
  }

  /**
   * Returns the integral of f times a smooth weight.
   *
   * @param size about the greatest that the weight is
   * @param knee where it starts to fall at least like 1/x
   */
  Integral times(DoubleUnaryOperator weight, double size, double knee) {
    Integral product = mapped((x, y) -> y * weight.applyAsDouble(x));
    for (Reservation reservation : integral.reservations()) {
      product = product.withReservation(new WeightedReservation(reservation, size, knee));
    }
    for (Waves tail : integral.waves()) {
      List<Wave> terms = tail.terms().stream().map(wave -> times(wave, weight)).toList();
      product = product.withWaves(new Waves(tail.from(), tail.to(), terms));
    }
    return product;
  }

  private static Wave times(Wave wave, DoubleUnaryOperator weight) {
    return new Wave(
        wave.frequency(),
        new Integrand.OfComplex(x -> wave.envelope().at(x).multiply(weight.applyAsDouble(x))));
  }

  /** Returns the integral of f, which puts each sample that is taken into a map. */
  Integral recordedIn(Map<Double, Double> samples) {
    Integral same =
        mapped(
            (x, y) -> {
              samples.put(x, y);
              return y;
            });
    for (Reservation reservation : integral.reservations()) {
      same = same.withReservation(reservation);
    }
    return same;
  }

  /** Returns the integral of g(x, f(x)), with the limits and the features of f. */
  private Integral mapped(DoubleBinaryOperator g) {
    ArrayFunction function =
        (x, y, count) -> {
          double[] values = at(x, count);
          for (int i = 0; i < count; i++) {
            y[i] = g.applyAsDouble(x[i], values[i]);
          }
        };
    return Integral.ofArrays(function)
        .between(from(), to())
        .withBreaks(integral.breaks().stream().mapToDouble(x -> x).toArray())
        .withFeatures(integral.features())
        .withVariable(integral.variable());
  }
}
