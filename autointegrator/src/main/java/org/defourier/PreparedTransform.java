package org.defourier;

import java.util.List;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.internal.WrittenList;
import org.defourier.plan.Policy;
import org.defourier.plan.Request;
import org.defourier.solve.Means;
import org.defourier.solve.PreparedPanels;
import org.defourier.solve.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A kernel at fixed frequencies, to apply to one f after another, as in a fit. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * PreparedTransform spectrum = integrator.prepare(Kernel.COS, omegas);
 * Sweep sweep = spectrum.apply(Integral.of(t -> Math.exp(-Math.pow(t / tau, beta))));
 * }</pre>
 *
 * <p>It keeps every check of a sweep, and remembers nothing about the f that it is applied to. It
 * is quickest for up to 1,024 frequencies, for which it keeps moments of at most 16 MB, and an f on
 * [0, ∞) that is smooth except at 0 or one like the typical integral that it was prepared with. Any
 * other integral costs about what a sweep does.
 */
public final class PreparedTransform {
  private final Policy policy;
  private final Workers workers;
  private final AnyKernel kernel;
  private final WrittenList omegas;
  private final @Nullable PreparedPanels panels;

  PreparedTransform(
      Policy policy,
      Workers workers,
      AnyKernel kernel,
      WrittenList omegas,
      @Nullable PreparedPanels panels) {
    this.panels = panels;
    this.policy = policy;
    this.workers = workers;
    this.kernel = kernel;
    this.omegas = omegas;
  }

  /** Returns any integral at each of the frequencies. */
  public Sweep apply(Integral integral) {
    Request request = Requests.of(policy, kernel, integral);
    return Sweep.solve(request, omegas, Means.of(request, omegas.size(), workers, panels, null));
  }

  /** Returns the same for each of several functions, from shared calls of f. */
  public List<Sweep> apply(Integrals integrals) {
    return integrals.transform(this::apply);
  }
}
