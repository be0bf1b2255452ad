package org.defourier.select;

import static org.defourier.select.SelectTuning.*;

import java.util.Arrays;
import org.defourier.api.HalfLine;
import org.defourier.api.Selection;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Logs;
import org.defourier.maths.Scratch;
import org.defourier.verdict.Remark;
import org.slf4j.Logger;

/**
 * Applies finer and finer rules until two agree.
 *
 * <p>The error of a rule is the real part of a complex number that turns with h, so two sums can
 * agree by chance. Each rule therefore also integrates f(x) ln(ωx), from the same samples. The
 * logarithm turns that error by another angle, so the two differences together measure its modulus.
 *
 * <p>Sums and errors here are ω times those of the integral.
 */
final class Ladder {
  private static final Logger LOG = Logs.of(Ladder.class);

  private static final double LOOSEST = Math.scalb(1.0, -FEWEST_BITS);
  private static final double ROUNDING = Math.scalb(1.0, -MOST_BITS);

  private final HalfLine line;
  private final Rungs rungs;
  private final double[] scouted;
  private final int firstRung;
  private final Terms terms;

  /** The error to aim for, given the last sum. */
  private double target;

  /** A bound on f where the scout would look, or ∞ once that has all its samples. */
  private double bound;

  private Ladder(
      HalfLine line, Rungs rungs, double[] scouted, double bound, int firstRung, Terms terms) {
    this.line = line;
    this.rungs = rungs;
    this.scouted = scouted;
    this.bound = bound;
    this.firstRung = firstRung;
    this.terms = terms;
  }

  /** Integrates a half-line or declines it, with arrays to keep samples in. */
  static Selection select(HalfLine line, Rungs rungs, Scratch scratch) {
    double[] scouted = scratch.first;
    double bound = Scout.bound(line, rungs);
    if (bound < Double.POSITIVE_INFINITY) {
      Scout.sampleForForecast(line, scouted);
    } else {
      line.sample(Scout.PHASES, 0, Scout.COUNT, scouted);
    }
    int bits = Forecast.bits(line, scouted);
    int k = Forecast.firstRung(scouted, bits);
    if (k + RUNGS_APART > Rungs.HIGHEST) {
      LOG.debug("splitting into panels: no rule is fine enough for f");
      if (bound < Double.POSITIVE_INFINITY) {
        Scout.sampleTheRest(line, scouted);
      }
      return Selection.split(
          Arrays.copyOf(Scout.PHASES, Scout.COUNT), Arrays.copyOf(scouted, Scout.COUNT));
    }
    Rung rung = rungs.get(k);
    Terms terms = new Terms(line, scratch, rung, bits - Math.getExponent(TAIL_SHARE * rung.h));
    return new Ladder(line, rungs, scouted, bound, k, terms).climb();
  }

  private Selection climb() {
    if (!cutTails()) {
      return split("a tail does not die away, or f is not finite");
    }
    if (terms.hasAbruptEnd() || terms.revives(cut(terms.rung()))) {
      return split("f ends or starts abruptly");
    }
    double scoutedFor = Double.POSITIVE_INFINITY;
    double believable = Double.POSITIVE_INFINITY;
    int spent = 0;
    for (int k = firstRung, next = k + RUNGS_APART; next <= Rungs.HIGHEST && spent <= PATIENCE; ) {
      if (target < scoutedFor) {
        scoutedFor = target / 2;
        next = seeingAll(next);
        if (next > Rungs.HIGHEST) {
          return split("f has structure beyond the last node");
        }
      }
      double coarse = terms.sum();
      double coarseLog = terms.logSum();
      terms.next(rungs.get(next), cut(rungs.get(next)));
      if (!cutTails()) {
        return split("a tail does not die away, or f is not finite");
      }
      double logMargin = LOG_MARGIN * Rungs.steps(k);
      double plain = PLAIN_MARGIN * Math.abs(terms.sum() - coarse);
      double disagreement = plain + logMargin * Math.abs(terms.logSum() - coarseLog);
      if (LOG.isDebugEnabled()) {
        log(disagreement);
      }
      double rounding = ROUNDING * terms.mass();
      boolean atFloor = disagreement <= (PLAIN_MARGIN + logMargin) * rounding;
      if (disagreement > believable && disagreement > target / 8 && !atFloor) {
        return split("the rules converge as they would at a kink");
      }
      // If f does not decay, its rounding far out may leave panels no better.
      if (disagreement > HOPELESS * terms.mass() && !Scout.seesNoDecay(line, scouted)) {
        return split("the rules are far apart");
      }
      double error = disagreement + rounding + RESERVE * target;
      if (target >= scoutedFor && (error <= target || atFloor)) {
        if (error <= target) {
          return finish(withSlack(error));
        }
        // Where f still bends beyond the nodes, panels may round less.
        return bound < Double.POSITIVE_INFINITY && scouting(next) > Rungs.HIGHEST
            ? split("rounding errors exceed the tolerance")
            : finish(plain / 3 + rounding);
      }
      if (disagreement < RESOLVED * terms.mass()) {
        believable = disagreement / (1L << (next - k));
      }
      int enough = Forecast.rungAfter(k, disagreement, target, terms.mass());
      spent += terms.count();
      k = next;
      next =
          enough + RUNGS_APART > Rungs.HIGHEST
              ? Rungs.HIGHEST + 1
              : Math.max(enough, k + RUNGS_APART);
    }
    return split("the rules converge slowly");
  }

  /** Returns the first rung from k on that has nothing of f beyond its sight. */
  private int seeingAll(int k) {
    return bound * rungs.get(k).unseen <= cut(terms.rung()) ? k : scouting(k);
  }

  /** Returns the same by samples. */
  private int scouting(int k) {
    completeScout();
    return rungs.seeing(k, Scout.sightNeeded(line, scouted, cut(terms.rung())));
  }

  private void completeScout() {
    if (bound < Double.POSITIVE_INFINITY) {
      Scout.sampleTheRest(line, scouted);
      bound = Double.POSITIVE_INFINITY;
    }
  }

  private double cut(Rung rung) {
    return TAIL_SHARE * rung.h * target;
  }

  /** Sets the target, and lengthens the tails until they meet it. Returns false if they cannot. */
  private boolean cutTails() {
    Tolerance tolerance = line.tolerance();
    while (terms.isSound()) {
      double absolute = tolerance.absolute() * line.omega();
      double relative = tolerance.relative() * Math.abs(terms.sum());
      double asked = absolute > relative ? absolute : relative;
      double least = ROUNDING * terms.mass();
      double most = LOOSEST * terms.mass();
      target = asked < least ? least : asked > most ? most : asked;
      if (!terms.extend(cut(terms.rung()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Widens an estimate that is far inside the tolerance, for a faint kink that the rules missed.
   */
  private double withSlack(double error) {
    double room = line.tolerance().at(terms.sum() / line.omega()) * line.omega() * RESERVE;
    return room <= error ? error : room < MOST_WIDENING * error ? room : MOST_WIDENING * error;
  }

  private void log(double disagreement) {
    double omega = line.omega();
    LOG.debug("{}: sum {}, error {}", terms.rule(), terms.sum() / omega, disagreement / omega);
  }

  private Selection finish(double error) {
    double value = terms.sum() / line.omega();
    if (!Double.isFinite(value)) {
      return split("the sum overflows");
    }
    LOG.debug("stopped: two rules agree, and the scout saw nothing");
    Selection checked = Selection.checked(terms.rule(), value, error / line.omega());
    return Scout.seesNoDecay(line, scouted) ? checked.withMessage(Remark.ABEL_TEXT) : checked;
  }

  private Selection split(String reason) {
    LOG.debug("splitting into panels: {}", reason);
    completeScout();
    double[] phases = Arrays.copyOf(Scout.PHASES, Scout.COUNT + terms.count());
    double[] samples = Arrays.copyOf(scouted, phases.length);
    terms.copyTo(phases, samples, Scout.COUNT);
    return Selection.split(phases, samples);
  }
}
