package org.defourier.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;

/** Times every {@link WholeJob}, and prints it beside the output of peer_jobs.cpp. */
public final class JobComparison {
  private static final Duration WARM_UP = Duration.ofSeconds(30);

  private static final int LIBRARY = 1;
  private static final int NANOS = 2;
  private static final int SUM = 3;

  private JobComparison() {}

  /** Takes the path of the peers' program. */
  public static void main(String[] args) throws RunnerException {
    Peers peers = new Peers(args[0]);
    peers.run();
    List<WholeJob> jobs = WholeJob.ALL;
    jobs.forEach(job -> verify(job, peers));
    List<DoubleSupplier> work = jobs.stream().<DoubleSupplier>map(job -> job::run).toList();
    Stopwatch.warmUp(work, WARM_UP);
    List<Stopwatch.Cost> costs = Stopwatch.race(work, WholeJob.PARAMETERS, peers::run);

    System.out.printf(
        "%nWhole jobs, lambda, no JVM flag%n%-24s %-5s %10s %10s %10s %12s %9s%n",
        "job", "peer", "peer, us", "ours, us", "peer/ours", "evaluations", "bytes");
    double[] ratios = new double[jobs.size()];
    for (int i = 0; i < ratios.length; i++) {
      WholeJob job = jobs.get(i);
      double peer = peers.best(job.name(), NANOS);
      Stopwatch.Cost cost = costs.get(i);
      // Once more, since compiled code may round differently.
      verify(job, peers);
      ratios[i] = peer / cost.nanos();
      System.out.printf(
          "%-24s %-5s %10.1f %10.1f %10.3f %12.0f %9.0f%n",
          job.title(),
          peers.text(job.name(), LIBRARY),
          peer / 1e3,
          cost.nanos() / 1e3,
          ratios[i],
          job.evaluations(),
          cost.bytes());
    }
    int count = ratios.length / 3;
    double[] plain = Arrays.stream(ratios, 0, count).sorted().toArray();
    System.out.printf(
        "Peer/ours, whole jobs, unprepared: median %.3f, worst %.3f%n", plain[count / 2], plain[0]);
    double gain =
        IntStream.range(count, ratios.length)
            .mapToDouble(i -> ratios[i] / ratios[i % count])
            .min()
            .orElseThrow();
    System.out.printf("Peer/ours, prepared over unprepared: worst %.3f%n", gain);
  }

  private static void verify(WholeJob job, Peers peers) {
    job.verify(Double.parseDouble(peers.text(job.name(), SUM)));
  }
}
