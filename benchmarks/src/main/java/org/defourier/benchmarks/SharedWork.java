package org.defourier.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Integrals;
import org.defourier.Spectrum;
import org.defourier.Sweep;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.openjdk.jmh.runner.RunnerException;

/** Prints what several functions at once, a nested integral and a spectrum cost. */
public final class SharedWork {
  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(1e-9).absoluteTolerance(1e-9).build();

  private static final int FUNCTIONS = 6;
  private static final double[] OMEGAS = logSpaced(0.1, 10, 40);

  private SharedWork() {}

  public static void main(String[] args) throws RunnerException {
    Integral stretched = Integral.of(x -> Math.exp(-Math.pow(x, 0.7)));
    Spectrum spectrum = INTEGRATOR.spectrum(Kernel.COS, stretched, 0.1, 10);
    List<DoubleSupplier> all =
        List.of(
            SharedWork::apart,
            SharedWork::together,
            () -> INTEGRATOR.spectrum(Kernel.COS, stretched, 0.1, 10).evaluations(),
            () -> spectrum.at(3.7).value(),
            () -> INTEGRATOR.integrate(Kernel.COS, stretched, 3.7).value());
    Stopwatch.warmUp(all, Duration.ofSeconds(5));
    double[] micros =
        Stopwatch.race(all, 1, () -> {}).stream().mapToDouble(c -> c.nanos() / 1e3).toArray();
    System.out.printf(
        "%nShared, six cheap functions at 40 frequencies: %.0f us and %.0f calls apart, %.0f us and %.0f together%n",
        micros[0], apart(), micros[1], together());
    System.out.printf(
        "Shared, a spectrum over two decades: %.0f us and %d evaluations to make, and %.1f us a value, against %.1f us for an integral%n",
        micros[2], spectrum.evaluations(), micros[3], micros[4]);
    nested(1e-6, 1e-8);
    nested(1e-10, 0);
  }

  private static double moment(int k, double x) {
    return Math.pow(x, k) * Math.exp(-Math.pow(x, 0.7));
  }

  private static double apart() {
    return IntStream.range(0, FUNCTIONS)
        .mapToLong(k -> INTEGRATOR.cosine(x -> moment(k, x), OMEGAS).evaluations())
        .sum();
  }

  private static double together() {
    Integrals moments = Integrals.of(FUNCTIONS, (x, y) -> Arrays.setAll(y, k -> moment(k, x)));
    return INTEGRATOR.integrate(Kernel.COS, moments, OMEGAS).get(0).evaluations();
  }

  /** The job {@code nested} of peer_data.py, with one integrator for both levels. */
  private static void nested(double relative, double absolute) {
    FourierIntegrator both =
        FourierIntegrator.builder().relativeTolerance(relative).absoluteTolerance(absolute).build();
    double[] offsets = {0.5, 1, 2, 4};
    double[] times = logSpaced(0.01, 100, 30);
    AtomicLong calls = new AtomicLong();
    Integrals fields =
        Integrals.ofSweeps(
            offsets.length, w -> both.integrate(BesselKernel.j(0), layer(w, calls), offsets));
    List<Sweep> sweeps = List.of();
    double best = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 7; round++) {
      calls.set(0);
      long start = System.nanoTime();
      sweeps = both.integrate(Kernel.COS, fields, times);
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
    }
    int converged = 0;
    double worst = 0;
    for (int k = 0; k < offsets.length; k++) {
      double squared = offsets[k] * offsets[k] + 0.25;
      double[] exact =
          Arrays.stream(times)
              .map(t -> Math.sqrt(Math.PI) / 4 * Math.exp(-squared / (4 * t)) / Math.pow(t, 1.5))
              .toArray();
      for (int i = 0; i < times.length; i++) {
        Result result = sweeps.get(k).result(i);
        double error = Math.abs(result.value() - exact[i]);
        if (error > result.errorEstimate()) {
          throw new IllegalStateException("the integral is " + exact[i] + ", but gave " + result);
        }
        converged += result.status() == Status.CONVERGED ? 1 : 0;
        worst = Math.max(worst, error / Arrays.stream(exact).max().orElseThrow());
      }
    }
    System.out.printf(
        "Shared, nested at %.0e: %,d inner calls in %.0f ms; %d of 120 converged, and the worst error is %.0e of the peak%n",
        relative, calls.get(), best, converged, worst);
  }

  private static Integral layer(double w, AtomicLong calls) {
    return Integral.of(
        l -> {
          calls.incrementAndGet();
          Complex u = Complex.ofCartesian(l * l, w).sqrt();
          return l * u.divide(-2).exp().divide(u).real();
        });
  }

  private static double[] logSpaced(double low, double high, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> low * Math.pow(high / low, i / (count - 1.0)))
        .toArray();
  }
}
