package org.defourier.api.internal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.ServiceLoader;
import org.defourier.api.AnyKernel;
import org.defourier.api.DeTransform;
import org.defourier.api.Integral;
import org.defourier.api.Part;
import org.defourier.api.Rule;
import org.defourier.api.Tolerance;

/** Computes an integral in more digits than doubles have. The module precise provides it. */
public interface PreciseSolver {
  /**
   * One integral.
   *
   * @param integral an integral that exists, and whose {@link ExactForm} has an f
   * @param transform a transform that has a precise map
   */
  record Problem(
      AnyKernel kernel, Integral integral, Number omega, Part part, DeTransform transform) {}

  /**
   * How well to solve it.
   *
   * @param digits the significant digits wanted of each part, or 0 to go by the tolerance
   * @param size the modulus of the value if that is roughly known, and else NaN
   */
  record Demand(int digits, Tolerance tolerance, double size) {}

  /**
   * What a solver may spend, or has spent.
   *
   * @param work a count in which a product of two short numbers is 1
   */
  record Effort(long evaluations, double work) {}

  /** Why the solver stopped. */
  enum Ending {
    /** The demand is met. */
    MET,
    /** The value cannot be told from 0, as far down as the solver looks. */
    ZERO,
    /** The effort that was allowed is spent. */
    EXHAUSTED,
    /** Finer rules did not come to agree. */
    UNSETTLED
  }

  /** A value that two rules agree on, to within the error. */
  record Decimals(BigDecimal re, BigDecimal im, BigDecimal error) {}

  /** The best value that was reached, if any was. */
  record Answer(Ending ending, Optional<Decimals> value, Effort spent) {}

  /** Returns the installed solver. */
  static Optional<PreciseSolver> load() {
    return ServiceLoader.load(PreciseSolver.class, PreciseSolver.class.getClassLoader())
        .findFirst();
  }

  /**
   * Solves a problem. The answer depends on the arguments alone.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  Answer solve(Problem problem, Demand demand, Effort allowed);

  /**
   * Returns what one rule gives for a cosine or sine integral over [0, ∞) at a positive ω, with an
   * error that is its rounding alone. It is empty if f is undefined at a node.
   */
  Optional<Decimals> apply(Problem problem, Rule rule, int digits);
}
