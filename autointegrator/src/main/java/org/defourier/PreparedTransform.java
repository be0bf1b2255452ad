package org.defourier;

import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.plan.Policy;
import org.defourier.plan.Request;
import org.defourier.plan.Sweeper;
import org.defourier.plan.Workers;

/**
 * A kernel at fixed frequencies, to apply to one f after another, as in a fit. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * PreparedTransform spectrum = integrator.prepare(Kernel.COS, omegas);
 * Sweep sweep = spectrum.apply(Integral.of(t -> Math.exp(-Math.pow(t / tau, beta))));
 * }</pre>
 *
 * <p>It keeps every check of a sweep, and remembers nothing about f.
 */
public final class PreparedTransform {
  private final Policy policy;
  private final Workers workers;
  private final AnyKernel kernel;
  private final double[] omegas;

  PreparedTransform(Policy policy, Workers workers, AnyKernel kernel, double[] omegas) {
    this.policy = policy;
    this.workers = workers;
    this.kernel = kernel;
    this.omegas = omegas;
  }

  /** Returns any integral at each of the frequencies. */
  public Sweep apply(Integral integral) {
    return sweep(policy, workers, kernel, integral, omegas);
  }

  static Sweep sweep(
      Policy policy, Workers workers, AnyKernel kernel, Integral integral, double[] omegas) {
    Request request = Request.of(policy, kernel, integral);
    Sweeper sweeper = new Sweeper(request, workers, omegas);
    return new Sweep(sweeper.run(), request.verdict(), sweeper.evaluations());
  }
}
