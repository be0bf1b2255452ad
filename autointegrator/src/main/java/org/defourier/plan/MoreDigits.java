package org.defourier.plan;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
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
import org.defourier.verdict.Verdict;

/** Decides which rows go to the precise solver, and refuses digits that cannot be had. */
public final class MoreDigits {
  /** Holds the solver, so that a program which never needs it does not load it. */
  private static final class Installed {
    static final Optional<PreciseSolver> SOLVER = PreciseSolver.load();
  }

  private MoreDigits() {}

  /** Returns the solver, which is there if a plan has named it. */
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
        policy.accuracy().digits() == 0 || ExactForm.of(integral).f() != null,
        "digits needs an f that can be had in any precision: a formula that calls no table and has no window, or"
            + " Integral.ofDecimal. This one is known only in doubles.");
  }

  private static boolean hasPreciseMap(Strategy strategy) {
    return strategy.transform().preciseMap(1).isPresent();
  }

  /** Returns the whole request as one term, in the rows that doubles have left wanting. */
  static List<Term> terms(Request request, Estimates found) {
    Policy policy = request.policy();
    if (ExactForm.of(request.integral()).f() == null
        || policy.accuracy().precision() == Precision.DOUBLE
        || !policy.strategy().selector().defersToPanels()) {
      return List.of();
    }
    Verdict verdict = request.verdict();
    boolean digits = policy.accuracy().digits() > 0;
    Rows rows =
        Rows.all(found.size())
            .where(row -> digits ? mayExist(found.get(row)) : lacksDigits(verdict, found, row));
    return rows.isEmpty() || !hasPreciseMap(policy.strategy()) || Installed.SOLVER.isEmpty()
        ? List.of()
        : List.of(new Term(request, rows, List.of(Method.PRECISE), List.of()));
  }

  /** The precise rule would sum some integrals that do not exist, so doubles decide that. */
  private static boolean mayExist(Estimate estimate) {
    Obstacle obstacle = estimate.caveats().obstacle();
    return obstacle == null
        || obstacle instanceof Obstacle.Overflow
        || obstacle.status().compareTo(Status.DIVERGENT) < 0;
  }

  /** A formula that loses all its digits, or whose singularity doubles blur, is not converged. */
  private static boolean lacksDigits(Verdict verdict, Estimates found, int row) {
    Estimate estimate = found.get(row);
    if (estimate.caveats().isFailure()
        || (verdict.integral().reservations().isEmpty() && estimate.meets(verdict.tolerance()))) {
      return false;
    }
    Status status = verdict.on(estimate, found.omegas[row], 0).status();
    return status == Status.ROUNDOFF || status == Status.NOT_CONVERGED;
  }
}
