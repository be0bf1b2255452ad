package org.defourier.benchmarks;

import static org.defourier.api.Kernel.COS;
import static org.defourier.api.Kernel.EXP;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.app.formula.Formula;
import org.defourier.benchmarks.Stopwatch.Cost;
import org.defourier.benchmarks.WholeJob.Outcome;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Times formulas whose parameter changes at every call, as in a fit, beside the same functions as
 * lambdas. It also times the reading of a formula.
 */
public final class FormulaParameters {
  /** As in docs/formulas.md. */
  private static final String HESTON =
      """
      z = u - i/2
      b = kappa - rho*sigma*i*z
      d = sqrt(b^2 + sigma^2*(z^2 + i*z))
      g = (b - d)/(b + d)
      C = kappa*theta/sigma^2 * ((b - d)*T - 2*log((1 - g*exp(-d*T))/(1 - g)))
      D = (b - d)/sigma^2 * (1 - exp(-d*T))/(1 - g*exp(-d*T))
      exp(C + D*v0)/(u^2 + 1/4)
      """;

  private static final List<String> READ =
      List.of("1/(1+x^2)", "exp(-x)", "1/(1+(x-10)^2)", "sin(3*x)/x", "gamma(1+i*x)");

  /** Each side sums a job's integrals over all the values of its parameter. */
  private record Pair(String name, DoubleSupplier formula, DoubleSupplier lambda) {}

  private FormulaParameters() {}

  public static void main(String[] args) throws RunnerException {
    List<Pair> pairs =
        List.of(
            new Pair(
                "heston-40",
                job(formula(HESTON, FormulaParameters::heston), sweep(EXP, 0.01, 0.5, 40)),
                WholeJob.ALL.stream().filter(job -> job.title().equals("heston-40")).toList().get(0)
                    ::run),
            real("stretched-10", "exp(-p*x^0.7)", sweep(COS, 0.1, 10, 10), WholeJob::stretched),
            real(
                "moving-peak",
                "1/(1+(x-10*p)^2)",
                f -> WholeJob.LIKE_BOOST.integrate(COS, f, 1).value(),
                p -> Integral.of(x -> 1 / (1 + (x - 10 * p) * (x - 10 * p)))));
    List<DoubleSupplier> all = new ArrayList<>();
    for (Pair pair : pairs) {
      double expected = pair.lambda.getAsDouble();
      if (!(Math.abs(pair.formula.getAsDouble() / expected - 1) < 100 * WholeJob.TOLERANCE)) {
        throw new IllegalStateException("the formula and the lambda differ on " + pair.name);
      }
      all.addAll(List.of(pair.formula, pair.lambda));
    }
    for (String text : READ) {
      all.add(job(p -> Formula.parse(text).integral(), f -> f.features().size()));
    }
    Stopwatch.warmUp(all, Duration.ofSeconds(10));
    report(pairs, Stopwatch.race(all, WholeJob.PARAMETERS, () -> {}));
  }

  private static void report(List<Pair> pairs, List<Cost> costs) {
    System.out.println();
    for (int i = 0; i < pairs.size(); i++) {
      double formula = costs.get(2 * i).nanos() / 1e3;
      double lambda = costs.get(2 * i + 1).nanos() / 1e3;
      System.out.printf(
          "Formula/lambda with a new parameter, %s: %.2f (%.1f and %.1f us)%n",
          pairs.get(i).name, formula / lambda, formula, lambda);
    }
    for (int i = 0; i < READ.size(); i++) {
      System.out.printf(
          "Reading %s: %.1f us%n", READ.get(i), costs.get(2 * pairs.size() + i).nanos() / 1e3);
    }
  }

  private static Pair real(
      String name, String text, ToDoubleFunction<Integral> work, DoubleFunction<Integral> lambda) {
    return new Pair(name, job(formula(text, p -> Map.of("p", real(p))), work), job(lambda, work));
  }

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }

  private static DoubleFunction<Integral> formula(
      String text, DoubleFunction<Map<String, Complex>> parameters) {
    // At a value that no call has, so that each is examined.
    Formula formula = Formula.parse(text, parameters.apply(0.9));
    return p -> formula.withParameters(parameters.apply(p)).integral();
  }

  private static Map<String, Complex> heston(double p) {
    return Map.of(
        "kappa", real(1.5),
        "theta", real(0.04),
        "sigma", real(0.5),
        "rho", real(-0.7),
        "T", real(1),
        "v0", real(0.04 * p));
  }

  private static ToDoubleFunction<Integral> sweep(
      Kernel kernel, double first, double last, int count) {
    double[] omegas = WholeJob.logSpaced(first, last, count);
    return f -> Outcome.of(WholeJob.LIKE_BOOST.integrate(kernel, f, omegas)).sum();
  }

  private static DoubleSupplier job(DoubleFunction<Integral> f, ToDoubleFunction<Integral> work) {
    return () -> {
      double sum = 0;
      for (int k = 0; k < WholeJob.PARAMETERS; k++) {
        sum += work.applyAsDouble(f.apply(1 + k / 64.0));
      }
      return sum;
    };
  }
}
