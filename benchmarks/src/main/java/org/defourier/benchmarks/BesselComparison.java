package org.defourier.benchmarks;

import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.openjdk.jmh.runner.RunnerException;

/** Times single integrals and sweeps under J₀, beside the cosine transform of the same lambda. */
public final class BesselComparison {
  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(1e-9).absoluteTolerance(1e-13).build();

  private static final AnyKernel J0 = BesselKernel.j(0);
  private static final double[] SINGLES = Route.LAMBDA.frequencies();
  private static final double[] SWEPT = Route.SWEEP.frequencies();

  /** Γ(1/4) / (√2 Γ(3/4)). */
  private static final double OF_ROOT = 2.092099240106203;

  private static final double EULER_GAMMA = 0.5772156649015329;

  /** An f with its exact transform under J₀. */
  private record Case(String name, DoubleUnaryOperator f, DoubleUnaryOperator exact) {
    double singles(AnyKernel kernel) {
      double sum = 0;
      for (double omega : SINGLES) {
        sum += INTEGRATOR.integrate(kernel, Integral.of(f), omega).value();
      }
      return sum;
    }

    Sweep sweep(AnyKernel kernel) {
      return INTEGRATOR.integrate(kernel, Integral.of(f), SWEPT);
    }

    /** Returns single integrals under the cosine and under J₀, and then sweeps. */
    List<DoubleSupplier> work() {
      return List.of(
          () -> singles(Kernel.COS),
          () -> singles(J0),
          () -> sweep(Kernel.COS).value(0),
          () -> sweep(J0).value(0));
    }

    void verify() {
      Arrays.stream(SINGLES).forEach(w -> verify(INTEGRATOR.integrate(J0, Integral.of(f), w), w));
      Sweep sweep = sweep(J0);
      for (int i = 0; i < SWEPT.length; i++) {
        verify(sweep.result(i), SWEPT[i]);
      }
    }

    private void verify(Result result, double omega) {
      double value = exact.applyAsDouble(omega);
      if (result.status() != Status.CONVERGED
          || !(Math.abs(result.value() - value) <= INTEGRATOR.tolerance().at(value))) {
        throw new IllegalStateException(
            name + " at omega = " + omega + " is " + value + ", but gave " + result);
      }
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("exp", x -> exp(-x), w -> 1 / hypot(1, w)),
          new Case("gauss", x -> x * exp(-x * x), w -> exp(-w * w / 4) / 2),
          new Case("screened", x -> x / ((1 + x * x) * sqrt(1 + x * x)), w -> exp(-w)),
          new Case("root", x -> 1 / sqrt(x), w -> OF_ROOT / sqrt(w)),
          new Case("log", x -> log(x), w -> -(EULER_GAMMA + log(2 * w)) / w));

  private BesselComparison() {}

  public static void main(String[] args) throws RunnerException {
    CASES.forEach(Case::verify);
    List<DoubleSupplier> all = new ArrayList<>();
    CASES.forEach(one -> all.addAll(one.work()));
    Stopwatch.warmUp(all, Duration.ofSeconds(10));

    System.out.printf("%nJ0 beside the cosine: single integrals in ns, sweeps of 10,000 in us%n");
    System.out.printf(
        "%-9s %8s %8s %6s %8s %8s %6s %12s%n",
        "f", "cos", "J0", "ratio", "cos", "J0", "ratio", "evaluations");
    double worstSingle = 0;
    double worstSweep = 0;
    for (Case one : CASES) {
      List<Stopwatch.Cost> costs = Stopwatch.race(one.work(), 1, () -> {});
      double[] times = new double[costs.size()];
      Arrays.setAll(times, i -> costs.get(i).nanos() / (i < 2 ? SINGLES.length : 1000));
      double single = times[1] / times[0];
      double sweep = times[3] / times[2];
      worstSingle = Math.max(worstSingle, single);
      worstSweep = Math.max(worstSweep, sweep);
      System.out.printf(
          "%-9s %8.0f %8.0f %6.2f %8.0f %8.0f %6.2f %12d%n",
          one.name,
          times[0],
          times[1],
          single,
          times[2],
          times[3],
          sweep,
          one.sweep(J0).evaluations());
    }
    System.out.printf("J0/cosine, at most: single %.2f, sweep %.2f%n", worstSingle, worstSweep);
  }
}
