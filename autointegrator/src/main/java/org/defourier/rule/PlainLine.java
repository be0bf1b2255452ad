package org.defourier.rule;

import java.util.List;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Pole;
import org.defourier.api.Selection;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Analytic;
import org.defourier.plan.Strategy;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.sample.Seen;
import org.defourier.select.Bounded;

/** The half-line that is the whole request: a real f over [0, ∞), under a real kernel. */
public final class PlainLine extends Line implements Bounded {
  private final Sampler sampler;

  /** Creates the half-line at an ω > 0. */
  public PlainLine(
      Strategy strategy,
      Integral integral,
      AnyKernel kernel,
      double omega,
      Tolerance tolerance,
      Budget budget) {
    super(strategy, integral, kernel, omega, tolerance);
    sampler = new Sampler(integral.integrand(), 1 / omega, budget);
  }

  /** Returns the samples that a selector hands on when it declines. */
  public Seen seenBy(Selection declined) {
    return receiver -> declined.forEachSample((phase, y) -> receiver.accept(place(phase), y, 0));
  }

  @Override
  double place(double phase) {
    return sampler.place(phase);
  }

  @Override
  public double boundBeyond(double phase) {
    return integral.integrand() instanceof Integrand.OfArrays arrays
            && arrays.function() instanceof Analytic f
        ? f.boundBeyond(place(phase))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public List<Pole> poles() {
    return integral.poles();
  }

  @Override
  public void sample(double[] phases, int from, int to, double[] values) {
    sampler.sampleReal(phases, values, from, to);
  }
}
