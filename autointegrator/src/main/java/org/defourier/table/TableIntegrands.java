package org.defourier.table;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Reservation;
import org.defourier.api.internal.Nested;

/** Makes the integrals of tables, in forms that {@link TableIntegral} knows again. */
public final class TableIntegrands {
  private TableIntegrands() {}

  /** A complex f, by its parts. */
  record Pair(DoubleUnaryOperator real, DoubleUnaryOperator imaginary)
      implements DoubleFunction<Complex> {
    @Override
    public Complex apply(double x) {
      return Complex.ofCartesian(real.applyAsDouble(x), imaginary.applyAsDouble(x));
    }
  }

  /** Returns the knots of a table. */
  public static Feature.Knots knots(Table table) {
    return new Feature.Knots(table.curve.x);
  }

  /** Returns the integral of a table over its rows. */
  public static Integral of(Table table) {
    return Integral.of(table).between(table.first(), table.last()).withFeatures(knots(table));
  }

  /** Returns the integral of a complex f over the range that both its tables cover. */
  public static Integral of(Table real, Table imaginary) {
    double from = Math.max(real.first(), imaginary.first());
    double to = Math.min(real.last(), imaginary.last());
    if (from >= to) {
      throw new IllegalArgumentException("the real and the imaginary table share no range of x");
    }
    return Integral.ofComplex(new Pair(real, imaginary))
        .between(from, to)
        .withFeatures(knots(real), knots(imaginary));
  }

  /**
   * Returns an integral whose f is a table by another name, as that of the table itself. If a limit
   * lies where the table has no value, its samples must show whether that matters.
   */
  public static Integral recognised(Integral integral, Table table) {
    try {
      table.continuationTo(integral.from());
      table.continuationTo(integral.to());
    } catch (IllegalArgumentException outOfReach) {
      return integral.withFeatures(knots(table));
    }
    return restated(integral, new Integrand.OfReal(table)).withFeatures(knots(table));
  }

  /** Returns an integral over a finite range, with its f under a taper. */
  public static Integral tapered(Integral integral, Taper taper) {
    return restated(integral, tapered(integral.integrand(), taper));
  }

  private static Integrand tapered(Integrand f, Taper taper) {
    if (f instanceof Integrand.OfReal real) {
      return new Integrand.OfReal(tapered(real.function(), taper));
    } else if (f instanceof Integrand.OfArrays arrays) {
      return new Integrand.OfArrays(
          (x, y, count) -> {
            double[] points = Arrays.copyOf(x, count);
            arrays.function().apply(x, y, count);
            for (int i = 0; i < count; i++) {
              y[i] *= taper.at(points[i], 0);
            }
          });
    } else if (f instanceof Integrand.OfComplex c && c.function() instanceof Pair pair) {
      return new Integrand.OfComplex(
          new Pair(tapered(pair.real, taper), tapered(pair.imaginary, taper)));
    }
    return Nested.times(f, x -> Complex.ofCartesian(taper.at(x, 0), 0));
  }

  private static DoubleUnaryOperator tapered(DoubleUnaryOperator f, Taper taper) {
    return f instanceof Table table && table.taper == null
        ? table.under(taper)
        : x -> f.applyAsDouble(x) * taper.at(x, 0);
  }

  /** Leaves out the waves and the residues, which need not hold for another f. */
  private static Integral restated(Integral like, Integrand f) {
    Integral result =
        Integral.ofIntegrand(f)
            .between(like.from(), like.to())
            .withBreaks(like.breaks().stream().mapToDouble(x -> x).toArray())
            .withFeatures(like.features())
            .withVariable(like.variable());
    for (Reservation reservation : like.reservations()) {
      result = result.withReservation(reservation);
    }
    result = like.bound().isPresent() ? result.withBound(like.bound().getAsDouble()) : result;
    return like.isPrincipalValue() ? result.principalValue() : result;
  }
}
