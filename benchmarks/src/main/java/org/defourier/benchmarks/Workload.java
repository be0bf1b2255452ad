package org.defourier.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The JMH benchmark: five passes of 30 ms, as in peer_speed.cpp. {@link Comparison} runs it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(NANOSECONDS)
@Warmup(iterations = 5, time = 200, timeUnit = MILLISECONDS)
@Measurement(iterations = 5, time = 30, timeUnit = MILLISECONDS)
public class Workload {
  @Param("LAMBDA")
  public String route = "";

  /** An index into {@link Integrand#ALL}. */
  @Param("0")
  public int integrand;

  @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
  private Job job;

  @Setup
  public void setUp() {
    job = new Job(Route.valueOf(route), Integrand.ALL.get(integrand));
  }

  @Benchmark
  public double integrals() {
    return job.run();
  }
}
