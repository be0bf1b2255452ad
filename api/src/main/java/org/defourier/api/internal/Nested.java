package org.defourier.api.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;
import org.defourier.api.Result;

/** An f whose value at each point is the result of an inner integral, with its error and status. */
public record Nested(DoubleFunction<Result> function) implements DoubleFunction<Complex> {
  /** Returns any f times a factor. If f is nested, so is the product. */
  public static Integrand times(Integrand f, DoubleFunction<Complex> factor) {
    if (f instanceof Integrand.OfComplex complex && complex.function() instanceof Nested nested) {
      return new Integrand.OfComplex(new Nested(x -> times(nested.result(x), factor.apply(x))));
    }
    return new Integrand.OfComplex(x -> f.at(x).multiply(factor.apply(x)));
  }

  private static Result times(Result inner, Complex factor) {
    Complex product = inner.bestAttempt().multiply(factor);
    return new Result(
        product.real(),
        product.imag(),
        inner.errorEstimate() * factor.abs(),
        inner.evaluations(),
        inner.status(),
        null,
        inner.message());
  }

  /** Returns the value of a result, or NaN if it failed. */
  public static Complex valueOf(Result inner) {
    return inner.status().isFailure()
        ? Complex.ofCartesian(Double.NaN, Double.NaN)
        : inner.bestAttempt();
  }

  /** Returns the inner result at a point. */
  public Result result(double x) {
    return requireNonNull(function.apply(x), "f returned null");
  }

  @Override
  public Complex apply(double x) {
    return valueOf(result(x));
  }
}
