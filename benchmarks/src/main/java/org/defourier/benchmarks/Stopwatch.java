package org.defourier.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times work under JMH as the peers time theirs: the best of five short passes. A shared machine
 * can be slow for seconds on end, so all that is compared takes turns for several rounds, and the
 * best round counts.
 *
 * <p>JMH does not fork here. All the work of a section shares one JVM and warms up in turns, so the
 * JIT sees the mixed call sites of a real program.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(NANOSECONDS)
@Warmup(iterations = 2, time = 50, timeUnit = MILLISECONDS)
@Measurement(iterations = 5, time = 30, timeUnit = MILLISECONDS)
public class Stopwatch {
  private static final int ROUNDS = 7;

  /** What one operation takes and allocates. */
  record Cost(double nanos, double bytes) {}

  /** JMH makes its own instance, so the work reaches it through this field. */
  private static volatile DoubleSupplier current = () -> 0;

  /** Takes the results of the warm-up, so that none can be optimised away. */
  @SuppressWarnings("UnusedVariable")
  private static volatile double sink;

  @Benchmark
  public double run() {
    return current.getAsDouble();
  }

  /** Runs each piece of work in turn, for so long. */
  static void warmUp(List<DoubleSupplier> all, Duration time) {
    for (long start = System.nanoTime(); System.nanoTime() - start < time.toNanos(); ) {
      for (DoubleSupplier work : all) {
        sink = work.getAsDouble();
      }
    }
  }

  /**
   * Returns the cost of each piece of work.
   *
   * @param operations how many operations each does at a call
   * @param rival what takes a turn of its own in each round
   */
  static List<Cost> race(List<DoubleSupplier> all, int operations, Runnable rival)
      throws RunnerException {
    List<Cost> best = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      rival.run();
      for (int i = 0; i < all.size(); i++) {
        Cost cost = measure(all.get(i), operations);
        if (round == 0) {
          best.add(cost);
        } else if (cost.nanos < best.get(i).nanos) {
          best.set(i, cost);
        }
      }
    }
    return best;
  }

  private static Cost measure(DoubleSupplier work, int operations) throws RunnerException {
    current = work;
    RunResult run =
        new Runner(
                new OptionsBuilder()
                    .include(Stopwatch.class.getName())
                    .operationsPerInvocation(operations)
                    .forks(0)
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    Result<?> allocated = run.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Cost(
        run.getPrimaryResult().getStatistics().getMin(),
        allocated == null ? Double.NaN : allocated.getScore());
  }
}
