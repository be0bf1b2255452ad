package org.defourier.plan;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The frequencies that stand for a whole band when f is sampled for it. */
public final class BandSurvey {
  /** With so many on each side of 0, a fit expects some tiny values, and is as good as it gets. */
  private static final int COUNT = 128;

  /** The band is served up to 2 to the minus this, in proportion, from 0 and from each carrier. */
  private static final int CLOSEST = 24;

  private final double from;
  private final double to;
  private final double[] carriers;

  /** Surveys the band between two frequencies, in ascending order. */
  public BandSurvey(Request request, double from, double to) {
    this.from = from;
    this.to = to;
    carriers =
        request.integral().waves().stream()
            .flatMap(waves -> waves.terms().stream())
            .flatMapToDouble(wave -> DoubleStream.of(wave.frequency(), -wave.frequency()))
            .toArray();
  }

  /** Returns frequencies all across the band, and ever closer to each carrier in it. */
  public double[] across() {
    DoubleStream spread =
        DoubleStream.concat(side(from, to), side(-to, -from).map(omega -> -omega));
    DoubleStream close =
        Arrays.stream(carriers)
            .flatMap(
                carrier ->
                    IntStream.rangeClosed(1, CLOSEST)
                        .mapToDouble(k -> Math.scalb(carrier, -k))
                        .flatMap(gap -> DoubleStream.of(carrier - gap, carrier + gap)));
    return within(DoubleStream.concat(spread, close).filter(omega -> omega != 0));
  }

  /** Returns the frequencies in the band at which something does not oscillate. */
  public double[] lone() {
    return within(DoubleStream.concat(DoubleStream.of(0), Arrays.stream(carriers)));
  }

  /** Returns the positive frequencies, evenly spread in their logarithm. */
  private static DoubleStream side(double low, double high) {
    double least = low > 0 ? low : Math.scalb(high, -CLOSEST);
    return high <= 0
        ? DoubleStream.empty()
        : DoubleStream.concat(
            IntStream.range(0, COUNT)
                .mapToDouble(i -> least * Math.pow(high / least, i / (double) COUNT)),
            DoubleStream.of(high));
  }

  private double[] within(DoubleStream omegas) {
    return omegas.filter(w -> w >= from && w <= to).map(w -> w + 0.0).sorted().distinct().toArray();
  }
}
