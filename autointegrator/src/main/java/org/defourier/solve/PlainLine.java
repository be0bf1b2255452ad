package org.defourier.solve;

import java.util.List;
import java.util.OptionalDouble;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Pole;
import org.defourier.sample.Sampler;

/** The half-line that is the whole request: a real f over [0, ∞), under cos or sin. */
final class PlainLine extends Line {
  private final Integral integral;
  private final Sampler sampler;
  private final double scale;

  PlainLine(Strategy strategy, Kernel kernel, double omega, Integral integral, Sampler sampler) {
    super(strategy, kernel, omega, strategy.tolerance());
    this.integral = integral;
    this.sampler = sampler;
    scale = 1 / omega;
  }

  @Override
  double place(double phase) {
    return phase * scale;
  }

  @Override
  public List<Pole> poles() {
    return integral.poles();
  }

  @Override
  public OptionalDouble bound() {
    return integral.bound();
  }

  @Override
  public void sample(double[] phases, int from, int to, double[] values) {
    sampler.sampleReal(phases, scale, values, from, to);
  }
}
