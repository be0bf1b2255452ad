package org.defourier.benchmarks;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.app.formula.Formula;

/**
 * Times single integrals to 30, 50 and 100 digits, beside the output of peer_digits.cpp. As there,
 * the nodes are kept between calls, and the best pass over four frequencies counts. The two sides
 * take turns.
 */
public final class DigitsComparison {
  private record DigitsJob(String name, FourierIntegrator integrator, Integral integral) {
    BigDecimal at(double omega) {
      return integrator.integrate(Kernel.COS, integral, omega).decimalValue();
    }
  }

  private static final int ROUNDS = 4;
  private static final Duration TURN = Duration.ofMillis(400);
  private static final double[] OMEGAS = {5, 5.25, 5.5, 5.75};

  private static final int NANOS = 2;
  private static final int CHECK = 3;

  private DigitsComparison() {}

  /** Takes the command that runs the peer's program. */
  public static void main(String[] args) {
    Peers peers = new Peers(args);
    List<DigitsJob> jobs = jobs();
    long[] best = new long[jobs.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    for (int round = 0; round < ROUNDS; round++) {
      peers.run();
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.min(best[i], time(jobs.get(i)));
        verify(jobs.get(i), peers);
      }
    }
    System.out.printf(
        "%nMore digits%n%-14s %9s %9s %10s%n", "job", "peer, ms", "ours, ms", "peer/ours");
    double logs = 0;
    for (int i = 0; i < best.length; i++) {
      String name = jobs.get(i).name();
      double peer = peers.best(name, NANOS);
      System.out.printf(
          "%-14s %9.2f %9.2f %10.2f%n", name, peer / 1e6, best[i] / 1e6, peer / best[i]);
      logs += Math.log(peer / best[i]);
    }
    System.out.printf(
        "Boost/ours in more digits, geometric mean: %.2f%n", Math.exp(logs / best.length));
  }

  private static List<DigitsJob> jobs() {
    List<String> names = List.of("lorentz", "decay", "gauss", "root");
    List<String> formulas = List.of("1/(1+x^2)", "exp(-x)", "exp(-x^2)", "exp(-sqrt(x))");
    List<DigitsJob> jobs = new ArrayList<>();
    for (int digits : new int[] {30, 50, 100}) {
      FourierIntegrator integrator = FourierIntegrator.builder().digits(digits).build();
      for (int i = 0; i < names.size(); i++) {
        Integral integral = Formula.parse(formulas.get(i)).integral();
        jobs.add(new DigitsJob(names.get(i) + "-" + digits, integrator, integral));
      }
    }
    return jobs;
  }

  private static long time(DigitsJob job) {
    long best = Long.MAX_VALUE;
    long end = System.nanoTime() + TURN.toNanos();
    for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
      boolean positive = Arrays.stream(OMEGAS).allMatch(omega -> job.at(omega).signum() > 0);
      best = positive ? Math.min(best, (System.nanoTime() - start) / OMEGAS.length) : best;
    }
    return best;
  }

  private static void verify(DigitsJob job, Peers peers) {
    BigDecimal ours = job.at(OMEGAS[0]);
    BigDecimal theirs = new BigDecimal(peers.text(job.name(), CHECK));
    if (ours.subtract(theirs).abs().compareTo(ours.ulp()) > 0) {
      throw new IllegalStateException(job.name() + " gives " + ours + ", and its peer " + theirs);
    }
  }
}
