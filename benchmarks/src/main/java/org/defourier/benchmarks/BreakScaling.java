package org.defourier.benchmarks;

import java.time.Duration;
import java.util.Arrays;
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

  /** The sizes take turns for this long, so that both meet a warm JIT and a grown heap. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(1e-10).maxEvaluations(100_000_000).build();

  private final double[] knots;
  private final double[] values;

  /** The zigzag makes every knot a true kink. */
  private BreakScaling(int count) {
    knots = IntStream.range(0, count).mapToDouble(i -> END * i / (count - 1)).toArray();
    values =
        IntStream.range(0, count).mapToDouble(i -> Math.exp(-knots[i]) + 0.01 * (i % 2)).toArray();
  }

  public static void main(String[] args) {
    BreakScaling few = new BreakScaling(FEW);
    BreakScaling many = new BreakScaling(MANY);
    double fewMillis = Double.POSITIVE_INFINITY;
    double manyMillis = Double.POSITIVE_INFINITY;
    for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); ) {
      fewMillis = Math.min(fewMillis, few.millis());
      manyMillis = Math.min(manyMillis, many.millis());
    }
    System.out.printf(
        "Breaks of a linear table: %.1f ms for %,d, and %.1f ms for %,d: %.1f times as long%n",
        fewMillis, FEW, manyMillis, MANY, manyMillis / fewMillis);
  }

  private double millis() {
    long start = System.nanoTime();
    Integral integral = Integral.of(this::interpolate).between(0, END).withBreaks(knots);
    Result result = INTEGRATOR.integrate(Kernel.COS, integral, OMEGA);
    long nanos = System.nanoTime() - start;
    double exact = exact();
    if (!(Math.abs(result.value() - exact) <= INTEGRATOR.tolerance().at(exact))) {
      throw new IllegalStateException("the integral is " + exact + ", but gave " + result);
    }
    return nanos / 1e6;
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
