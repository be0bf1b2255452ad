package org.defourier.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.runner.RunnerException;

/** Times every {@link WholeJob}, and prints it beside the output of peer_jobs.cpp. */
public final class JobComparison {
  private static final Duration WARM_UP = Duration.ofSeconds(20);

  /** One row of the peers' output. */
  private record Peer(String library, double nanos, double sum) {
    static Peer read(List<String> csv, WholeJob job) {
      return csv.stream()
          .map(line -> line.split(",", -1))
          .filter(row -> row[0].equals(job.name()))
          .map(row -> new Peer(row[1], Double.parseDouble(row[2]), Double.parseDouble(row[3])))
          .findFirst()
          .orElseThrow(() -> new IllegalStateException("no peer ran " + job.name()));
    }
  }

  private JobComparison() {}

  /** Takes the file that holds the peers' output. */
  public static void main(String[] args) throws IOException, RunnerException {
    List<String> csv = Files.readAllLines(Path.of(args[0]));
    List<WholeJob> jobs = WholeJob.ALL;
    jobs.forEach(job -> job.verify(Peer.read(csv, job).sum()));
    Stopwatch.warmUp(jobs.stream().<DoubleSupplier>map(job -> job::run).toList(), WARM_UP);

    System.out.printf(
        "%nWhole jobs, lambda, no JVM flag%n%-24s %-5s %10s %10s %10s %12s %9s%n",
        "job", "peer", "peer, us", "ours, us", "peer/ours", "evaluations", "bytes");
    double[] ratios = new double[jobs.size()];
    for (int i = 0; i < ratios.length; i++) {
      WholeJob job = jobs.get(i);
      Peer peer = Peer.read(csv, job);
      Stopwatch.Cost cost = Stopwatch.measure(job::run, WholeJob.PARAMETERS);
      // Once more, since compiled code may round differently.
      job.verify(peer.sum());
      ratios[i] = peer.nanos() / cost.nanos();
      System.out.printf(
          "%-24s %-5s %10.1f %10.1f %10.3f %12.0f %9.0f%n",
          job.title(),
          peer.library(),
          peer.nanos() / 1e3,
          cost.nanos() / 1e3,
          ratios[i],
          job.evaluations(),
          cost.bytes());
    }
    ratios =
        Arrays.copyOf(ratios, (int) jobs.stream().filter(job -> job.variant().isEmpty()).count());
    Arrays.sort(ratios);
    double median = (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2;
    System.out.printf(
        "Peer/ours, whole jobs, unprepared: median %.3f, worst %.3f%n", median, ratios[0]);
  }
}
