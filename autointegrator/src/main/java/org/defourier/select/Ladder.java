package org.defourier.select;

import java.util.Arrays;
import org.defourier.api.HalfLine;
import org.defourier.api.Kernel;
import org.defourier.api.Rule;
import org.defourier.api.Selection;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Logs;
import org.defourier.sample.Messages;
import org.slf4j.Logger;

/**
 * Applies finer and finer rules until two agree.
 *
 * <p>The error of a rule is the real part of a complex number that turns with h, so two sums can
 * agree by chance. Each rule therefore also integrates f(x) ln(ωx), from the same samples. The
 * logarithm of a singularity of f turns that error by another angle, so the two differences
 * together measure its modulus, and cannot both be small by chance.
 *
 * <p>Sums and errors here are ω times those of the integral.
 */
final class Ladder {
  private static final Logger LOG = Logs.of(Ladder.class);

  /** The weights of the two differences in the error estimate. */
  private static final double PLAIN_MARGIN = 2;

  private static final double LOG_MARGIN = 3;

  /** Whatever the tolerance, rules must agree this well beside Σ|terms| to have resolved f. */
  private static final double LOOSEST = 1e-6;

  /** The rounding error of a sum, beside Σ|terms|. The kernel at the nodes gives most of it. */
  private static final double ROUNDING = 8 * Math.ulp(1.0);

  /** The share of the tolerance that each tail of a rule may leave out. */
  private static final double TAIL_SHARE = 0.004;

  /** For a typical smooth f, the error of a rule is about exp(−this / h). */
  private static final double TYPICAL_RATE = 4.3;

  /** Panels cost about this many evaluations, so the ladder stops before it would spend more. */
  private static final int PATIENCE = 450;

  private final HalfLine line;
  private final Rungs rungs;
  private final double[] scouted;
  private final Terms terms;
  private int k;

  Ladder(HalfLine line, Rungs rungs, double[] values, double[] scouted) {
    this.line = line;
    this.rungs = rungs;
    this.scouted = scouted;
    Scout.sample(line, scouted);
    k = rungFor(expectedAccuracy());
    terms = new Terms(line, values, rungs.get(line.kernel(), k));
  }

  Selection climb() {
    Kernel kernel = line.kernel();
    if (!cutTails()) {
      return split("a tail does not die away, or f is not finite");
    }
    if (terms.hasAbruptEnd() || terms.rises()) {
      return split("f ends or starts abruptly");
    }
    int spent = terms.count();
    double lastError = Double.NaN;
    while (true) {
      double coarse = terms.sum();
      double coarseLog = terms.logSum();
      k++;
      terms.next(rungs.get(kernel, k), TAIL_SHARE * target());
      if (!cutTails()) {
        return split("a tail does not die away, or f is not finite");
      }
      spent += terms.count();
      double rounding = ROUNDING * terms.mass();
      double disagreement =
          PLAIN_MARGIN * Math.abs(terms.sum() - coarse)
              + LOG_MARGIN * Math.abs(terms.logSum() - coarseLog);
      double target = target();
      double error = disagreement + rounding + 4 * TAIL_SHARE * target;
      if (LOG.isDebugEnabled()) {
        LOG.debug(
            "{}: sum {}, error {}", terms.rule(), terms.sum() / line.omega(), error / line.omega());
      }
      if (error <= target || disagreement <= 3 * rounding) {
        return finish(
            error <= target ? error : PLAIN_MARGIN * Math.abs(terms.sum() - coarse) + rounding,
            target);
      }
      // The error is about exp(−c/h), and each rung raises 1/h, and the nodes, by 19%.
      double reached = Math.log(terms.mass() / error) + 2;
      double growth = (Math.log(terms.mass() / target) + 2) / reached;
      boolean stalled = error > lastError;
      if (k == Rungs.HIGHEST
          || !(reached > 0)
          || (stalled && spent > PATIENCE / 2)
          || spent + terms.count() * growth * (growth > 1.25 ? 2 : 1) > PATIENCE + terms.count()) {
        return split("the rules converge slowly");
      }
      lastError = error;
    }
  }

  /** Guesses the relative accuracy that the tolerance asks for, from f at ωx = 1. */
  private double expectedAccuracy() {
    Tolerance tolerance = line.tolerance();
    double size = Math.abs(Scout.atUnitPhase(scouted));
    double ofAbsolute = size > 0 ? tolerance.absolute() * line.omega() / size : 0;
    // f may be far larger elsewhere, so an absolute tolerance is not trusted to be very loose.
    double accuracy =
        Math.max(
            tolerance.relative(),
            Math.min(
                ofAbsolute, 1e3 * tolerance.relative() + (tolerance.relative() == 0 ? 1e-8 : 0)));
    return Math.max(ROUNDING, Math.min(accuracy, LOOSEST));
  }

  private static int rungFor(double accuracy) {
    double steps = -Math.log(accuracy) / TYPICAL_RATE;
    return Math.max(Rungs.LOWEST, (int) Math.ceil(4 * Math.log(steps) / Math.log(2)));
  }

  /** Returns the error to aim for, given the sum so far. */
  private double target() {
    Tolerance tolerance = line.tolerance();
    double asked =
        Math.max(tolerance.absolute() * line.omega(), tolerance.relative() * Math.abs(terms.sum()));
    return Math.max(ROUNDING * terms.mass(), Math.min(asked, LOOSEST * terms.mass()));
  }

  private boolean cutTails() {
    int count;
    do {
      count = terms.count();
      if (!terms.extend(TAIL_SHARE * target())) {
        return false;
      }
    } while (terms.count() > count);
    return true;
  }

  private Selection finish(double error, double target) {
    if (!terms.continuesTowardZero(scouted)) {
      return split("f has a narrower scale next to the end point");
    }
    if (!Scout.isQuiet(scouted, terms.sight(), TAIL_SHARE * target)) {
      return split("f has structure beyond the last node");
    }
    double value = terms.sum() / line.omega();
    if (!Double.isFinite(value)) {
      return split("the sum overflows");
    }
    Rule rule = terms.rule();
    LOG.debug("stopped: two rules agree, and the scout saw nothing");
    Selection checked = Selection.checked(rule, value, error / line.omega());
    return Scout.seesNoDecay(scouted) ? checked.withMessage(Messages.ABEL) : checked;
  }

  private Selection split(String reason) {
    LOG.debug("splitting into panels: {}", reason);
    double[] phases = Arrays.copyOf(Scout.PHASES, Scout.PHASES.length + terms.count());
    double[] values = Arrays.copyOf(scouted, phases.length);
    terms.copyTo(phases, values, Scout.PHASES.length);
    return Selection.split(phases, values);
  }
}
