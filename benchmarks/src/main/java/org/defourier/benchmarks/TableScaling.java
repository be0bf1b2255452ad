package org.defourier.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.NamedFunction;

/**
 * Prints the time to transform uneven rows at as many frequencies, up to the grid's limit, on one
 * thread. The time includes making the spline.
 */
public final class TableScaling {
  private static final FourierIntegrator INTEGRATOR = DataJob.integrator(1e-9, 1e-9);

  /** exp(−x) has died away here, so its transforms are those over [0, ∞). */
  private static final double END = 40;

  private enum Use {
    COSINE,
    BESSEL_J0,
    IN_A_FORMULA;

    double exact(double omega) {
      double lorentz = 1 / (1 + omega * omega);
      return switch (this) {
        case COSINE -> lorentz;
        case BESSEL_J0 -> Math.sqrt(lorentz);
        case IN_A_FORMULA -> (1 - omega * omega) * lorentz * lorentz;
      };
    }
  }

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
    System.out.printf("%-22s %10s %10s %10s  %s%n", "ms at n =", "10^4", "10^5", "10^6", "growth");
    TableScaling small = new TableScaling(10_000);
    TableScaling medium = new TableScaling(100_000);
    TableScaling large = new TableScaling(1_000_000);
    for (Use use : Use.values()) {
      double[] times = {small.seconds(use, 150), medium.seconds(use, 10), large.seconds(use, 3)};
      System.out.printf(
          "Tables, %-14s %10.1f %10.1f %10.1f  %.1f and %.1f%n",
          use.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          1e3 * times[0],
          1e3 * times[1],
          1e3 * times[2],
          times[1] / times[0],
          times[2] / times[1]);
    }
    double ours = small.seconds(Use.COSINE, 60);
    System.out.printf(
        "Tables, speed-up over trapezoids at 10,000: %.0f%n", best(2, small::trapezoids) / ours);
    System.out.printf(
        "Tables, in transforms at 10,000: data_error costs %.0f, and sigma %.0f%n",
        best(5, () -> small.uncertainty().dataError()) / ours,
        best(2, () -> small.uncertainty().sigma()) / ours);
  }

  private double[] transform(Use use) {
    DataTable table = DataTable.of(x, y);
    AnyKernel kernel = use == Use.BESSEL_J0 ? BesselKernel.j(0) : Kernel.COS;
    Integral integral = use == Use.IN_A_FORMULA ? timesX(table) : table.integral();
    return INTEGRATOR.integrate(kernel, integral, omegas).values();
  }

  private Integral timesX(DataTable table) {
    NamedFunction named = new NamedFunction("T", table, List.of(table.knots()));
    return Formula.parse("x*T(x)", Map.of(), List.of(named)).integral().between(0, x[x.length - 1]);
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
  private double seconds(Use use, int passes) {
    double[] values = transform(use);
    for (int k = 0; k < omegas.length; k++) {
      if (!(Math.abs(values[k] - use.exact(omegas[k])) <= 1e-9)) {
        throw new IllegalStateException("wrong at " + omegas[k] + ": " + values[k]);
      }
    }
    return best(passes, () -> transform(use));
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
