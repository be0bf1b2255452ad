package org.defourier.benchmarks;

import org.defourier.FourierIntegrator;

/** Prints the milliseconds from entering {@code main} to the first value, class loading and all. */
public final class FirstIntegral {
  private FirstIntegral() {}

  public static void main(String[] args) {
    long start = System.nanoTime();
    double value = FourierIntegrator.builder().build().cosine(x -> 1 / (1 + x * x), 1).value();
    long nanos = System.nanoTime() - start;
    if (!(Math.abs(value / (Math.PI / 2 / Math.E) - 1) <= 1e-10)) {
      throw new IllegalStateException("the first integral is wrong: " + value);
    }
    System.out.println(nanos / 1_000_000);
  }
}
