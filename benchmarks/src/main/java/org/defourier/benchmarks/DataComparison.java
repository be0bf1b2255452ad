package org.defourier.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.defourier.Sweep;
import org.defourier.api.Result;
import org.defourier.api.Status;

/**
 * Times every {@link DataJob}, and prints it beside the output of peer_data.py. As there, the best
 * single pass counts. The two sides take turns.
 */
public final class DataComparison {
  private static final int ROUNDS = 3;

  /** Each job runs for so long in each round, of which the first also warms it up. */
  private static final Duration TURN = Duration.ofMillis(800);

  private static final int PEER = 1;
  private static final int NANOS = 2;
  private static final int MIDDLE = 3;

  private DataComparison() {}

  /** Takes the command that runs the peers' program. */
  public static void main(String[] args) {
    Peers peers = new Peers(args);
    List<DataJob> jobs = DataJob.all();
    long[] best = new long[jobs.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    for (int round = 0; round < ROUNDS; round++) {
      peers.run();
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.min(best[i], time(jobs.get(i)));
        verify(jobs.get(i), peers);
      }
    }
    String flag =
        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
            ? "Vector API"
            : "no JVM flag";
    System.out.printf(
        "%nJobs on tables, %s%n%-30s %-14s %9s %9s %10s%n",
        flag, "job", "peer", "peer, ms", "ours, ms", "ours/peer");
    for (int i = 0; i < best.length; i++) {
      String name = jobs.get(i).name();
      double peer = peers.best(name, NANOS);
      System.out.printf(
          "Data, %-24s %-14s %9.2f %9.2f %10.2f%n",
          name, peers.text(name, PEER), peer / 1e6, best[i] / 1e6, best[i] / peer);
    }
  }

  private static long time(DataJob job) {
    long best = Long.MAX_VALUE;
    long end = System.nanoTime() + TURN.toNanos();
    for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
      double[] values = job.work().get().values();
      best = values.length > 0 ? Math.min(best, System.nanoTime() - start) : best;
    }
    return best;
  }

  private static void verify(DataJob job, Peers peers) {
    Sweep sweep = job.work().get();
    for (Result row : sweep) {
      if (row.status() != Status.CONVERGED) {
        throw new IllegalStateException(job.name() + " has the row " + row);
      }
    }
    double ours = sweep.value(sweep.size() / 2);
    double theirs = Double.parseDouble(peers.text(job.name(), MIDDLE));
    if (!(Math.abs(ours - theirs) <= job.agreement() * Math.abs(theirs))) {
      throw new IllegalStateException(job.name() + " gives " + ours + ", and its peer " + theirs);
    }
  }
}
