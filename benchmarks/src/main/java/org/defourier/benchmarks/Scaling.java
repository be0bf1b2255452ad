package org.defourier.benchmarks;

import java.util.Arrays;
import org.defourier.FourierIntegrator;

/** Prints how the time of a sweep grows with the number of its frequencies. */
public final class Scaling {
  private static final int PASSES = 20;

  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(1e-9).absoluteTolerance(1e-13).build();

  private Scaling() {}

  public static void main(String[] args) {
    for (int i = 0; i < 200; i++) {
      millis(10_000);
    }
    System.out.printf("%nSweep of exp(-x), best of %d%n%12s %10s%n", PASSES, "frequencies", "ms");
    for (int count = 10_000; count <= 10_000_000; count *= 10) {
      System.out.printf("%12d %10.2f%n", count, millis(count));
    }
  }

  private static double millis(int count) {
    double[] omegas = new double[count];
    Arrays.setAll(omegas, k -> 0.1 * Math.pow(100, k / (count - 1.0)));
    long best = Long.MAX_VALUE;
    for (int pass = 0; pass < PASSES; pass++) {
      long start = System.nanoTime();
      double first = INTEGRATOR.cosine(x -> Math.exp(-x), omegas).value(0);
      best = Math.min(best, System.nanoTime() - start);
      if (!(Math.abs(first * 1.01 - 1) <= 1e-9)) {
        throw new IllegalStateException("the sweep is wrong: " + first);
      }
    }
    return best / 1e6;
  }
}
