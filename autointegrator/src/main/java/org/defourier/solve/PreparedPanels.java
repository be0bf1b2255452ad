package org.defourier.solve;

import java.util.Arrays;
import java.util.Optional;
import org.defourier.api.AnyKernel;
import org.defourier.fit.Stencil;
import org.defourier.plan.Policy;
import org.defourier.sample.Samples;
import org.defourier.sample.Seen;
import org.defourier.solve.Solver.Declined;
import org.defourier.transform.Census;
import org.defourier.verdict.Failure;

/** The panels of a prepared transform, and the solver that uses them. Immutable. */
public final class PreparedPanels {
  /** Past this many frequencies, interpolating in ω is about as quick, and takes no memory. */
  private static final int MOST_FREQUENCIES = 1024;

  private final Stencil stencil;
  private final double[] omegas;

  private PreparedPanels(Stencil stencil, double[] omegas) {
    this.stencil = stencil;
    this.omegas = omegas;
  }

  /** Returns the panels for some frequencies, if they would share their samples and gain by it. */
  public static Optional<PreparedPanels> of(Policy policy, AnyKernel kernel, double[] omegas) {
    if (!policy.sharesFit(omegas.length)
        || omegas.length > MOST_FREQUENCIES
        || Arrays.stream(omegas).allMatch(omega -> omega == 0)) {
      return Optional.empty();
    }
    Census census = Census.of(omegas);
    return Stencil.of(kernel, omegas, census.lowestOctave(), census.highestOctave())
        .map(stencil -> new PreparedPanels(stencil, omegas));
  }

  static Declined solve(Task task, Seen seen) {
    PreparedPanels layout = task.means().layout();
    if (layout == null || !Arrays.equals(layout.omegas, task.rows().omegas)) {
      return Declined.all(task, seen);
    }
    try (Samples samples = new Samples(task.curve(1))) {
      if (layout.fills(task, samples)) {
        return Declined.some(task.zeros());
      }
      task.rows().clear();
      return Declined.all(task, samples.kept());
    }
  }

  private boolean fills(Task task, Samples samples) {
    try {
      return stencil.fill(samples, task.tolerance(), task.rows());
    } catch (Failure outOfBudget) {
      // The fit will run into the same budget, and report it.
      return false;
    }
  }
}
