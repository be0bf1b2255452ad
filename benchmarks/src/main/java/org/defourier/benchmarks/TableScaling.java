package org.defourier.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.api.Kernel;

/**
 * Prints the time to transform uneven rows at as many frequencies, up to the grid's limit, on one
 * thread. The time includes making the spline.
 */
public final class TableScaling {
  private static final FourierIntegrator INTEGRATOR = FourierIntegrator.builder().build();

  /** exp(−x) has died away here, so its cosine transform is 1/(1 + ω²). */
  private static final double END = 40;

  private final double[] x;
  private final double[] y;
  private final double[] omegas;

  private TableScaling(int size) {
    Random random = new Random(1);
    double step = END / (size - 1);
    x = new double[size];
    Arrays.setAll(x, i -> i == 0 ? 0 : step * (i + random.nextDouble(-0.4, 0.4)));
    y = Arrays.stream(x).map(u -> Math.exp(-u)).toArray();
    omegas = new double[size];
    Arrays.setAll(omegas, k -> Math.PI / step * (k + random.nextDouble()) / size);
  }

  public static void main(String[] args) {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    System.out.printf("%nTables of n uneven rows at n frequencies, in a heap of %d MB%n", heap);
    TableScaling small = new TableScaling(10_000);
    double ours = small.seconds(60);
    double trapezoids = best(3, small::trapezoids);
    TableScaling medium = new TableScaling(100_000);
    double tenth = medium.seconds(10);
    TableScaling large = new TableScaling(1_000_000);
    double whole = large.seconds(3);
    System.out.printf("n = 10,000: %.4f s, and %.2f s by trapezoids%n", ours, trapezoids);
    System.out.printf("n = 100,000: %.3f s%nn = 1,000,000: %.2f s%n", tenth, whole);
    System.out.printf("Tables, speed-up over trapezoids at 10,000: %.0f%n", trapezoids / ours);
    System.out.printf("Tables, time at 1,000,000 over time at 100,000: %.1f%n", whole / tenth);
    System.out.printf(
        "Tables, in transforms at 10,000: data_error costs %.0f, and sigma %.0f%n",
        best(5, () -> small.uncertainty().dataError()) / ours,
        best(1, () -> small.uncertainty().sigma()) / ours);
  }

  private double[] transform() {
    return INTEGRATOR.integrate(Kernel.COS, DataTable.of(x, y).integral(), omegas).values();
  }

  private double[] trapezoids() {
    double[] weighted = new double[x.length];
    Arrays.setAll(
        weighted, i -> y[i] * (x[Math.min(i + 1, x.length - 1)] - x[Math.max(i - 1, 0)]) / 2);
    double[] sums = new double[omegas.length];
    for (int k = 0; k < omegas.length; k++) {
      for (int i = 0; i < x.length; i++) {
        sums[k] += weighted[i] * Math.cos(omegas[k] * x[i]);
      }
    }
    return sums;
  }

  private DataUncertainty uncertainty() {
    DataTable table = DataTable.of(x, y).withSigma(Arrays.stream(y).map(u -> u / 100).toArray());
    return DataUncertainty.of(
        table, DataTable::integral, f -> INTEGRATOR.integrate(Kernel.COS, f, omegas));
  }

  /** Checks every value, and then times the transform. */
  private double seconds(int passes) {
    double[] values = transform();
    for (int k = 0; k < omegas.length; k++) {
      if (!(Math.abs(values[k] - 1 / (1 + omegas[k] * omegas[k])) <= 1e-9)) {
        throw new IllegalStateException("wrong at " + omegas[k] + ": " + values[k]);
      }
    }
    return best(passes, this::transform);
  }

  private static double best(int passes, Supplier<double[]> job) {
    long best = Long.MAX_VALUE;
    for (int pass = 0; pass < passes; pass++) {
      long start = System.nanoTime();
      double first = job.get()[0];
      best = Math.min(best, System.nanoTime() - start);
      if (Double.isNaN(first)) {
        throw new IllegalStateException("the job failed");
      }
    }
    return best / 1e9;
  }
}
