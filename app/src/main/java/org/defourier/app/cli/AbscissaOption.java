package org.defourier.app.cli;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Part;
import org.defourier.api.Result;
import org.defourier.app.cli.Computation.Computed;
import org.defourier.app.formula.Formula;
import org.defourier.app.input.Numbers;
import org.defourier.causal.Laplace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where a Laplace transform is analytic. */
final class AbscissaOption {
  private static final String IN_JAVA = "pass C as the abscissa";

  @Option(
      names = "--abscissa",
      paramLabel = "C",
      description = "For Laplace inversion: F is analytic for Re s > C. Give it if a result asks.")
  @Nullable String abscissa;

  /** Returns f at some times, from a formula for F. */
  Computed invert(
      FourierIntegrator integrator,
      Formula transform,
      Map<String, Complex> values,
      List<? extends Number> times) {
    Laplace laplace = Laplace.of(transform);
    if (abscissa != null) {
      laplace = laplace.withAbscissa(Numbers.finite("--abscissa", abscissa, values));
    }
    Sweep sweep = laplace.invert(integrator, times);
    boolean complex = transform.integral().isComplex();
    for (Result result : sweep) {
      complex |= !result.status().isFailure() && result.imaginary() != 0;
    }
    return new Computed(
        i -> withFlag(sweep.result(i)), complex && integrator.part() == Part.BOTH, null);
  }

  private static Result withFlag(Result result) {
    if (!result.message().contains(IN_JAVA)) {
      return result;
    }
    Result worded =
        new Result(
            result.bestAttempt().real(),
            result.bestAttempt().imag(),
            result.errorEstimate(),
            result.evaluations(),
            result.status(),
            null,
            result.message().replace(IN_JAVA, "pass --abscissa C"));
    return result.decimalError().isEmpty()
        ? worded
        : worded.withDecimals(
            result.decimalValue(), result.decimalImaginary(), result.decimalError().get());
  }
}
