package org.defourier.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.runner.RunnerException;

/** Times one {@link Route}, and prints it beside the output of peer_speed.cpp. */
public final class Comparison {
  private static final Duration WARM_UP = Duration.ofSeconds(10);

  private static final int BOOST_SINGLE = 1;
  private static final int BOOST_SWEEP = 3;

  /** GSL has no figure for the sweep, where it would repeat its single integral. */
  private static final int GSL = 2;

  private Comparison() {}

  /** Takes the name of a route, and the path of the peers' program. */
  public static void main(String[] args) throws RunnerException {
    Route route = Route.valueOf(args[0].toUpperCase(Locale.ROOT));
    Peers peers = new Peers(args[1]);
    List<Job> jobs = Integrand.ALL.stream().map(integrand -> new Job(route, integrand)).toList();
    jobs.forEach(Job::verify);
    List<DoubleSupplier> work = jobs.stream().<DoubleSupplier>map(job -> job::run).toList();
    Stopwatch.warmUp(work, WARM_UP);
    List<Stopwatch.Cost> costs = Stopwatch.race(work, route.frequencies().length, peers::run);

    System.out.printf("%nPer integral: %s%n", route.title);
    System.out.printf(
        "%-10s %9s %9s %9s %11s %12s %7s%n",
        "integrand", "ours, ns", "Boost, ns", "GSL, ns", "Boost/ours", "evaluations", "bytes");
    double product = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < jobs.size(); i++) {
      String name = Integrand.ALL.get(i).name();
      double boost = peers.best(name, route == Route.SWEEP ? BOOST_SWEEP : BOOST_SINGLE);
      Stopwatch.Cost cost = costs.get(i);
      double ratio = boost / cost.nanos();
      product *= ratio;
      least = Math.min(least, ratio);
      // Once more, since compiled vector code may round differently.
      double evaluations = jobs.get(i).verify();
      System.out.printf(
          "%-10s %9.1f %9.0f %9.0f %11.2f %12.4g %7.0f%n",
          name, cost.nanos(), boost, peers.best(name, GSL), ratio, evaluations, cost.bytes());
    }
    System.out.printf(
        "Boost/ours, %s: geometric mean %.2f, least %.2f%n",
        route.title, Math.pow(product, 1.0 / jobs.size()), least);
  }
}
