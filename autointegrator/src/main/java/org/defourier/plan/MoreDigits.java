package org.defourier.plan;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.defourier.Precision;
import org.defourier.api.Integral;
import org.defourier.api.Status;
import org.defourier.api.internal.ExactForm;
import org.defourier.api.internal.PreciseSolver;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;

/** Decides which rows go to the precise solver, and refuses digits that cannot be had. */
public final class MoreDigits {
  /** Holds the solver, so that a program which never needs it does not load it. */
  private static final class Installed {
    static final Optional<PreciseSolver> SOLVER = PreciseSolver.load();
  }

  private MoreDigits() {}

  /** Returns the solver, which is there if any {@link #rows} are wanting. */
  public static PreciseSolver solver() {
    return Installed.SOLVER.orElseThrow();
  }

  /** Refuses a number of digits that these settings cannot give. */
  public static void check(Policy policy) {
    if (policy.accuracy().digits() == 0) {
      return;
    }
    Strategy strategy = policy.strategy();
    checkArgument(
        policy.accuracy().precision() == Precision.AUTO,
        "digits cannot be had with precision=double. Drop one of them.");
    checkArgument(
        strategy.selector().defersToPanels(),
        "digits cannot be had with the selector '%s', whose rule is for doubles. Drop one of them.",
        strategy.selector().name());
    checkArgument(
        hasPreciseMap(strategy),
        "digits cannot be had with the transform '%s', which offers its map in doubles alone.",
        strategy.transform().name());
    checkArgument(
        Installed.SOLVER.isPresent(),
        "digits needs the module org.defourier:precise, which is not installed.");
  }

  /** Refuses a number of digits for an f that has only those of doubles. */
  public static void check(Policy policy, Integral integral) {
    checkArgument(
        policy.accuracy().digits() == 0 || ExactForm.exists(integral),
        "digits needs an f that can be had in any precision: a formula that calls no table and has no window, or"
            + " Integral.ofDecimal. This one is known only in doubles.");
  }

  private static boolean hasPreciseMap(Strategy strategy) {
    return strategy.transform().preciseMap(1).isPresent();
  }

  /** Returns the rows that doubles have left wanting, if more digits can be had. */
  public static Rows rows(Request request, Estimates found) {
    Policy policy = request.policy();
    if (!ExactForm.exists(request.integral())
        || policy.accuracy().precision() == Precision.DOUBLE
        || !policy.strategy().selector().defersToPanels()) {
      return Rows.NONE;
    }
    boolean digits = policy.accuracy().digits() > 0;
    Rows rows =
        Rows.all(found.size())
            .where(row -> digits ? mayExist(found.get(row)) : lacksDigits(request, found, row));
    return rows.isEmpty() || !hasPreciseMap(policy.strategy()) || Installed.SOLVER.isEmpty()
        ? Rows.NONE
        : rows;
  }

  /** The precise rule would sum some integrals that do not exist, so doubles decide that. */
  private static boolean mayExist(Estimate estimate) {
    Obstacle obstacle = estimate.caveats().obstacle();
    return obstacle == null
        || obstacle.kind() == Obstacle.Kind.OVERFLOW
        || obstacle.status().compareTo(Status.DIVERGENT) < 0;
  }

  /** A formula that loses all its digits, or whose singularity doubles blur, is not converged. */
  private static boolean lacksDigits(Request request, Estimates found, int row) {
    Estimate estimate = found.get(row);
    if (estimate.caveats().isFailure()
        || (request.integral().reservations().isEmpty() && estimate.meets(request.tolerance()))) {
      return false;
    }
    Status status = request.verdict().hear(found, row);
    return status == Status.ROUNDOFF || status == Status.NOT_CONVERGED;
  }
}
