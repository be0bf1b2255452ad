package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Precision;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Integrals that strain the range or the digits of a double, as formulas and as lambdas. */
class LimitsOfDoublesTest {
  private static final FourierIntegrator DOUBLES =
      FourierIntegrator.builder().precision(Precision.DOUBLE).maxEvaluations(20_000).build();

  /** Returns the results of both forms, under J of an order, or under the cosine if it has none. */
  private static List<Result> results(Double order, String f, double omega) {
    AnyKernel kernel = order == null ? Kernel.COS : BesselKernel.j(order);
    Integral formula = Formula.parse(f).integral();
    return List.of(
        DOUBLES.integrate(kernel, formula, omega),
        DOUBLES.integrate(kernel, Integral.ofIntegrand(formula.integrand()), omega));
  }

  private static void assertSolved(Result result, Complex exact) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
    assertThat(result.bestAttempt().subtract(exact).abs())
        .isLessThanOrEqualTo(result.errorEstimate());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          50  | exp(-x^2)                           | 1    | 3.978122327732199e-56
          120 | exp(-x)                             | 1    | (sqrt(2)-1)^120/sqrt(2)
          30  | x^-30                               | 1    | sqrt(pi)/2^30/gamma(30.5)
          0   | kz=sqrt(36-k^2); i*k/kz*exp(i*kz/2) | 1    | exp(6*i*sqrt(1.25))/sqrt(1.25)
              | expm1(-x^1.5)/pi                    | 1e10 | gamma(2.5)/sqrt(2)/pi*1e-25
              | x^1.5*exp(-x)                       | 1e7  | gamma(2.5)*re((1-1e7*i)^-2.5)
          """)
  void aValueThatNeedNotCancelIsFound(Double order, String f, double omega, String exact) {
    results(order, f, omega).forEach(r -> assertSolved(r, Formula.constant(exact, Map.of())));
  }

  /** The kink at 1 adds 1.3e-20, where the smooth f above gives 1e-25. */
  @Test
  void aKinkFarOutOnAGrowingFIsNotPassedOver() {
    for (Result result : results(null, "min(x^1.5, 1)", 1e10)) {
      assertThat(Math.abs(result.bestAttempt().real() - 1.5e-20 * Math.cos(1e10)))
          .isLessThanOrEqualTo(result.errorEstimate() + 1e-25);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0  | kz=sqrt(1.2e7^2-k^2); i*k/kz*exp(i*kz*3) | NOT_CONVERGED
          60 | x^-60                                    | NOT_CONVERGED
             | cos(exp(x))                              | NOT_CONVERGED
          30 | x^-31.5                                  | DIVERGENT
             | sqrt(9-x)                                | UNDEFINED
          """)
  void onlyAnIntegralThatDoesNotExistIsSaidNotTo(Double order, String f, Status status) {
    assertThat(results(order, f, 1)).extracting(Result::status).containsOnly(status);
  }

  @Test
  void aLimitKeepsItsOwnScaleInAnyRange() {
    Integral wide = Integral.of(x -> 1e-50 + Math.exp(-x)).between(1, 1e50);

    assertSolved(DOUBLES.integrate(Kernel.COS, wide, 0), Complex.ofCartesian(1 + Math.exp(-1), 0));
  }

  @ParameterizedTest
  @CsvSource({"1.0000000009313226", "2.9999999999990905"})
  void aPoleMayLieAFewThousandDoublesFromALimit(double pole) {
    Integral f = Integral.of(x -> x / (x - pole)).between(1, 3).principalValue(pole);
    double exact = 2 + pole * Math.log((3 - pole) / (pole - 1));

    assertSolved(DOUBLES.integrate(Kernel.COS, f, 0), Complex.ofCartesian(exact, 0));
  }
}
