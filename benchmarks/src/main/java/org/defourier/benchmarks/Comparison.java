package org.defourier.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.runner.RunnerException;

/** Times one {@link Route}, and prints it beside the output of peer_speed.cpp. */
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
    Stopwatch.warmUp(jobs.stream().<DoubleSupplier>map(job -> job::run).toList(), WARM_UP);

    System.out.printf("%nPer integral: %s%n", route.title);
    System.out.printf(
        "%-10s %9s %9s %9s %11s %12s %7s%n",
        "integrand", "ours, ns", "Boost, ns", "GSL, ns", "Boost/ours", "evaluations", "bytes");
    double product = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < jobs.size(); i++) {
      Integrand integrand = Integrand.ALL.get(i);
      Peers peers = Peers.read(csv, route, integrand);
      Stopwatch.Cost cost = Stopwatch.measure(jobs.get(i)::run, route.frequencies().length);
      double ratio = peers.boost / cost.nanos();
      product *= ratio;
      least = Math.min(least, ratio);
      // Once more, since compiled vector code may round differently.
      double evaluations = jobs.get(i).verify();
      System.out.printf(
          "%-10s %9.1f %9.0f %9.0f %11.2f %12.4g %7.0f%n",
          integrand.name(), cost.nanos(), peers.boost, peers.gsl, ratio, evaluations, cost.bytes());
    }
    System.out.printf(
        "Boost/ours, %s: geometric mean %.2f, least %.2f%n",
        route.title, Math.pow(product, 1.0 / jobs.size()), least);
  }
}
