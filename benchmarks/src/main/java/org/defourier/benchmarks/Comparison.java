package org.defourier.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times one {@link Route}, and prints it beside the output of peer_speed.cpp.
 *
 * <p>JMH does not fork here. All eight integrands share this JVM and warm up in turns, so the JIT
 * sees the mixed call sites of a real program.
 */
public final class Comparison {
  private static final Duration WARM_UP = Duration.ofSeconds(10);

  /** The peers' nanoseconds per integral. */
  private record Peers(double boost, double gsl) {
    /** GSL has no figure for the sweep, where it would repeat its single integral. */
    static Peers read(List<String> csv, Route route, Integrand integrand) {
      String[] cells =
          csv.stream()
              .map(line -> line.split(",", -1))
              .filter(row -> row[0].equals(integrand.name()))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("no peer ran " + integrand.name()));
      return new Peers(
          Double.parseDouble(cells[route == Route.SWEEP ? 3 : 1]), Double.parseDouble(cells[2]));
    }
  }

  private Comparison() {}

  /** Takes the name of a route, and the file that holds the peers' output. */
  public static void main(String[] args) throws IOException, RunnerException {
    Route route = Route.valueOf(args[0].toUpperCase(Locale.ROOT));
    List<String> csv = Files.readAllLines(Path.of(args[1]));
    List<Job> jobs = Integrand.ALL.stream().map(integrand -> new Job(route, integrand)).toList();
    jobs.forEach(Job::verify);
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP.toNanos(); ) {
      jobs.forEach(Job::run);
    }

    System.out.printf("%nPer integral: %s%n", route.title);
    System.out.printf(
        "%-10s %9s %9s %9s %11s %12s %7s%n",
        "integrand", "ours, ns", "Boost, ns", "GSL, ns", "Boost/ours", "evaluations", "bytes");
    double product = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < jobs.size(); i++) {
      Integrand integrand = Integrand.ALL.get(i);
      Peers peers = Peers.read(csv, route, integrand);
      RunResult run = measure(route, i);
      double nanos = run.getPrimaryResult().getStatistics().getMin();
      double ratio = peers.boost / nanos;
      product *= ratio;
      least = Math.min(least, ratio);
      // Once more, since compiled vector code may round differently.
      double evaluations = jobs.get(i).verify();
      System.out.printf(
          "%-10s %9.1f %9.0f %9.0f %11.2f %12.4g %7.0f%n",
          integrand.name(), nanos, peers.boost, peers.gsl, ratio, evaluations, bytes(run));
    }
    System.out.printf(
        "Boost/ours, %s: geometric mean %.2f, least %.2f%n",
        route.title, Math.pow(product, 1.0 / jobs.size()), least);
  }

  private static RunResult measure(Route route, int integrand) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Workload.class.getName())
                .param("route", route.name())
                .param("integrand", Integer.toString(integrand))
                .operationsPerInvocation(route.frequencies().length)
                .forks(0)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle();
  }

  private static double bytes(RunResult run) {
    Result<?> allocated = run.getSecondaryResults().get("gc.alloc.rate.norm");
    return allocated == null ? Double.NaN : allocated.getScore();
  }
}
