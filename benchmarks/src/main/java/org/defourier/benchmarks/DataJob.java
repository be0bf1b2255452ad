package org.defourier.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.Interpolation;
import org.defourier.Sweep;
import org.defourier.Window;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.causal.KramersKronig;

/**
 * A job of peer_data.py. It starts from arrays of x and y, and ends with a sweep in which every row
 * has converged.
 *
 * @param name that of the peer's row
 * @param agreement how far the middle result may be from the peer's, which has no error control, as
 *     a share of it
 */
record DataJob(String name, double agreement, Supplier<Sweep> work) {
  /** Returns every job, in the order of the report. */
  static List<DataJob> all() {
    double[] k = logarithmic(1e-4, 100, 3000);
    double[] f = map(k, u -> u * u * power(u) * Math.exp(-u * u / 400));
    double[] wide = logarithmic(1e-6, 1e6, 3000);
    return List.of(
        correlation("correlation", BesselKernel.sphericalJ(0), k, f),
        correlation("correlation-J0", BesselKernel.j(0), k, f),
        correlation("correlation-j2", BesselKernel.sphericalJ(2), k, f),
        correlation(
            "correlation-12-decades",
            BesselKernel.sphericalJ(0),
            wide,
            map(wide, u -> u * u * power(u))),
        uneven(),
        pairDistribution(),
        kramersKronig());
  }

  private static double power(double k) {
    double wiggle = 0.05 * Math.sin(105 * k) * Math.exp(-Math.pow(k / 0.15, 2));
    return k / Math.pow(1 + Math.pow(k / 0.02, 2), 2) * (1 + wiggle);
  }

  private static DataJob correlation(String name, AnyKernel kernel, double[] k, double[] f) {
    FourierIntegrator integrator = integrator(1e-6, 1e-13);
    double[] radii = logarithmic(1, 200, 1000);
    return new DataJob(
        name,
        1e-4,
        () ->
            integrator.integrate(kernel, DataTable.of(k, f, Interpolation.LOG).integral(), radii));
  }

  private static DataJob uneven() {
    FourierIntegrator integrator = integrator(1e-9, 1e-9);
    double[] x =
        IntStream.range(0, 100_000).mapToDouble(i -> 0.01 * (i + 0.4 * Math.sin(i))).toArray();
    double[] y = map(x, u -> Math.exp(-u / 200) * Math.cos(15 * u));
    double[] omegas = even(0.1, 30, x.length);
    return new DataJob(
        "uneven",
        1e-3,
        () -> integrator.integrate(Kernel.COS, DataTable.of(x, y).integral(), omegas));
  }

  private static DataJob pairDistribution() {
    FourierIntegrator integrator = integrator(1e-9, 1e-9);
    double[] q = even(0.01, 30, 3000);
    double[] s = map(q, u -> 1 + Math.sin(15 * u) * Math.exp(-u * u / 200) / u);
    double[] sigmas = map(q, u -> 0.01 + u / 400);
    Function<DataTable, Integral> integral =
        table ->
            Window.LORCH.applyTo(
                Integral.of(u -> u * (table.applyAsDouble(u) - 1))
                    .between(q[0], q[q.length - 1])
                    .withFeatures(table.knots()));
    Function<Integral, Sweep> transform = f -> integrator.integrate(Kernel.SIN, f, q);
    return new DataJob(
        "pair-distribution",
        1e-4,
        () -> {
          DataTable table = DataTable.of(q, s).withSigma(sigmas);
          if (!Arrays.stream(DataUncertainty.of(table, integral, transform).sigma())
              .allMatch(sigma -> sigma > 0)) {
            throw new IllegalStateException("pair-distribution lacks a sigma");
          }
          return transform.apply(integral.apply(table));
        });
  }

  private static DataJob kramersKronig() {
    FourierIntegrator integrator = integrator(1e-9, 0);
    double[] x = even(0.01, 20, 2000);
    double[] loss = map(x, u -> u / (Math.pow(u * u - 64, 2) + u * u));
    double[] between = even((x[0] + x[1]) / 2, (x[1998] + x[1999]) / 2, 1999);
    return new DataJob(
        "kramers-kronig",
        1e-6,
        () -> KramersKronig.givenImaginary(integrator, between).apply(DataTable.of(x, loss)));
  }

  static FourierIntegrator integrator(double relative, double absolute) {
    return FourierIntegrator.builder()
        .relativeTolerance(relative)
        .absoluteTolerance(absolute)
        .build();
  }

  static double[] even(double first, double last, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> first + (last - first) * i / (count - 1))
        .toArray();
  }

  static double[] logarithmic(double first, double last, int count) {
    return map(even(0, 1, count), s -> first * Math.pow(last / first, s));
  }

  static double[] map(double[] x, DoubleUnaryOperator f) {
    return Arrays.stream(x).map(f).toArray();
  }
}
