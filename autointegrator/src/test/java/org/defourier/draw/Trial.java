package org.defourier.draw;

import java.util.ArrayList;
import java.util.List;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Plugins;
import org.defourier.api.Result;
import org.defourier.api.Status;

/** One drawn request: a problem in random units, a tolerance, and one frequency or a sweep. */
final class Trial {
  /** How a result compares with the closed form, from best to worst. */
  enum Verdict {
    /** Converged and right, or refused if there is no integral. */
    SOLVED,
    /** The status is {@code roundoff}, and the error estimate holds. */
    AT_ROUNDOFF,
    /** The status is a failure, though the integral exists. */
    FLAGGED,
    /** The error is above its estimate, but within the tolerance. */
    UNDERESTIMATED,
    /** A wrong value was vouched for. */
    WRONG
  }

  /** The excess is the true error over its estimate. */
  record Outcome(Verdict verdict, double excess, String report) {}

  private static final Plugins PLUGINS = Plugins.load();
  private static final int SWEEP_SIZE = 200;

  private final String name;
  private final Dice dice;
  private final Problem problem;
  private final double omega;
  private final FourierIntegrator integrator;

  Trial(Family family, long seed) {
    name = family + " #" + seed;
    dice = new Dice(seed * 1_000_003 + family.name().hashCode());
    Problem plain = family.draw().apply(dice);
    double phase = plain.highest() == 0 ? 0 : dice.logUniform("w", plain.lowest(), plain.highest());
    boolean scaled = dice.chance(0.7);
    double length = scaled ? dice.logUniform("length", 1e-12, 1e12) : 1;
    double height = scaled ? dice.logUniform("height", 1e-30, 1e30) : 1;
    problem = plain.inUnits(length, height);
    omega = phase / length;
    double tolerance = dice.logUniform("tolerance", plain.tightest(), 1e-3);
    boolean absolute = dice.chance(0.5);
    boolean relative = !absolute || dice.chance(0.5);
    integrator =
        FourierIntegrator.builder()
            .plugins(PLUGINS)
            .relativeTolerance(relative ? tolerance : 0)
            .absoluteTolerance(absolute ? tolerance * length * height : 0)
            .build();
  }

  /** Computes the one integral. */
  Outcome single() {
    return judge(omega, integrator.integrate(problem.kernel(), problem.integral(), omega));
  }

  /** Sweeps up to two decades of the problem's frequencies, at once or by a prepared transform. */
  List<Outcome> sweep(boolean prepared) {
    double low = Math.max(problem.lowest(), omega / 10);
    double ratio = omega == 0 ? 1 : Math.min(problem.highest(), omega * 10) / low;
    double[] omegas = new double[SWEEP_SIZE];
    for (int i = 0; i < omegas.length; i++) {
      omegas[i] = low * Math.pow(ratio, (i + 0.5) / omegas.length);
    }
    Sweep sweep =
        prepared
            ? integrator.prepare(problem.kernel(), omegas).apply(problem.integral())
            : integrator.integrate(problem.kernel(), problem.integral(), omegas);
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < omegas.length; i++) {
      outcomes.add(judge(omegas[i], sweep.result(i)));
    }
    return outcomes;
  }

  private Outcome judge(double at, Result result) {
    Exact exact = problem.transform().apply(at);
    double error = exact == null ? Double.NaN : result.bestAttempt().subtract(exact.value()).abs();
    Verdict verdict;
    if (exact == null) {
      verdict = result.status().isFailure() ? Verdict.SOLVED : Verdict.WRONG;
    } else if (result.status().isFailure()) {
      verdict = Verdict.FLAGGED;
    } else if (error <= result.errorEstimate() + exact.uncertainty()) {
      verdict = result.status() == Status.CONVERGED ? Verdict.SOLVED : Verdict.AT_ROUNDOFF;
    } else {
      double allowed = integrator.tolerance().at(exact.value().abs()) + exact.uncertainty();
      verdict = error <= allowed ? Verdict.UNDERESTIMATED : Verdict.WRONG;
    }
    double excess = error / result.errorEstimate();
    String report =
        verdict == Verdict.SOLVED
            ? ""
            : "%s %s %s%s: off by %.2g times the estimate in %s, by %s"
                .formatted(
                    verdict,
                    name,
                    problem.kernel(),
                    dice,
                    excess,
                    result,
                    result.rule().map(Object::toString).orElse("panels"));
    return new Outcome(verdict, excess, report);
  }
}
