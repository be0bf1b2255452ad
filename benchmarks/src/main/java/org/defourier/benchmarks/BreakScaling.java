package org.defourier.benchmarks;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;

/**
 * Prints how the time of one integral grows with the number of its breaks. f is a linear table
 * behind a lambda, and its knots are the breaks.
 */
public final class BreakScaling {
  private static final int FEW = 5_000;
  private static final int MANY = 50_000;
  private static final double END = 10;
  private static final double OMEGA = 3;

  /** Each size is run again and again for this long, and at least once. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private static final int LIMIT_SECONDS = 25;

  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(1e-9).maxEvaluations(100_000_000).build();

  private final double[] knots;
  private final double[] values;

  /** The zigzag makes every knot a true kink. */
  private BreakScaling(int count) {
    knots = IntStream.range(0, count).mapToDouble(i -> END * i / (count - 1)).toArray();
    values =
        IntStream.range(0, count).mapToDouble(i -> Math.exp(-knots[i]) + 0.01 * (i % 2)).toArray();
  }

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    ExecutorService worker = Executors.newSingleThreadExecutor();
    System.out.print("Breaks of a linear table: ");
    try {
      double few = worker.submit(new BreakScaling(FEW)::millis).get(LIMIT_SECONDS, SECONDS);
      System.out.printf("%.1f ms for %,d, and ", few, FEW);
      double many = worker.submit(new BreakScaling(MANY)::millis).get(LIMIT_SECONDS, SECONDS);
      System.out.printf("%.1f ms for %,d: %.1f times as long%n", many, MANY, many / few);
    } catch (TimeoutException e) {
      System.out.printf("no result within %d s%n", LIMIT_SECONDS);
    } finally {
      worker.shutdownNow();
    }
  }

  private double millis() {
    double exact = exact();
    long best = Long.MAX_VALUE;
    long first = System.nanoTime();
    do {
      long start = System.nanoTime();
      Integral integral = Integral.of(this::interpolate).between(0, END).withBreaks(knots);
      Result result = INTEGRATOR.integrate(Kernel.COS, integral, OMEGA);
      best = Math.min(best, System.nanoTime() - start);
      if (!(Math.abs(result.value() - exact) <= INTEGRATOR.tolerance().at(exact))) {
        throw new IllegalStateException("the integral is " + exact + ", but gave " + result);
      }
    } while (System.nanoTime() - first < PATIENCE.toNanos());
    return best / 1e6;
  }

  private double interpolate(double x) {
    int found = Arrays.binarySearch(knots, x);
    int i = Math.max(0, Math.min(found < 0 ? -found - 2 : found, knots.length - 2));
    return values[i] + slope(i) * (x - knots[i]);
  }

  private double slope(int i) {
    return (values[i + 1] - values[i]) / (knots[i + 1] - knots[i]);
  }

  /** Integrates by parts. Each difference of cosines is written as a product, lest it cancel. */
  private double exact() {
    double sum = values[values.length - 1] * Math.sin(OMEGA * END) / OMEGA;
    for (int i = 0; i + 1 < knots.length; i++) {
      double middle = OMEGA * (knots[i + 1] + knots[i]) / 2;
      double half = OMEGA * (knots[i + 1] - knots[i]) / 2;
      sum -= 2 * slope(i) * Math.sin(middle) * Math.sin(half) / (OMEGA * OMEGA);
    }
    return sum;
  }
}
