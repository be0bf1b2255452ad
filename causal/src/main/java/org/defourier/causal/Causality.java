package org.defourier.causal;

import java.util.OptionalDouble;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;

/**
 * Tests a line Re s = c on samples of F. At a negative time −τ, Bromwich's integral closes to the
 * right, so it is 0 if nothing lies there. A pole at a distance d gives its residue times exp(−dτ),
 * so τ runs from the latest time to far below the earliest. A delay would hide the pole by as much
 * again, so τ is counted back from the end of the delay.
 *
 * <p>The test ignores the caller's tolerance, since what is faint on the line may grow to any size.
 */
final class Causality {
  /** A test whose relative error is above this shows nothing. */
  private static final double BLURRED = 1e-8;

  /** The last τ is this share of the earliest time. */
  private static final double LEAST_SHARE = 1e-12;

  /** Nor is it less than this share of a delay, which is known only so well. */
  private static final double SHARE_OF_DELAY = 1.0 / 30;

  /** Of one τ to the next. */
  private static final double RATIO = 100;

  /** Beyond this c·t, exp(ct) is no double. */
  private static final double GREATEST_EXPONENT = 700;

  private enum Finding {
    CLEAR,
    SINGULAR,
    UNSURE
  }

  private final Image image;
  private final Probe probe;
  private final double earliest;
  private final double latest;

  Causality(Image image, Probe probe, double earliest, double latest) {
    this.image = image;
    this.probe = probe;
    this.earliest = earliest;
    this.latest = latest;
  }

  /** Returns whether the samples speak against a line that the caller vouches for. */
  boolean refutes(double c) {
    return test(c) == Finding.SINGULAR;
  }

  /** Returns a line that passes the test: this one, or one close behind the last singularity. */
  OptionalDouble firstClearFrom(double start) {
    double failed = start;
    double clear = start;
    // One test may fail because a pole lies on the line.
    int unsure = 0;
    Finding finding = test(start);
    for (double step = 1 / latest; finding != Finding.CLEAR; step *= 4) {
      unsure += finding == Finding.UNSURE ? 1 : 0;
      if (unsure > 1 || clear * earliest > GREATEST_EXPONENT) {
        return OptionalDouble.empty();
      }
      failed = clear;
      clear = start + step;
      finding = test(clear);
    }
    while (clear - failed > Math.max(2 / latest, Math.abs(clear) / GREATEST_EXPONENT)) {
      double middle = (failed + clear) / 2;
      if (test(middle) == Finding.CLEAR) {
        clear = middle;
      } else {
        failed = middle;
      }
    }
    return OptionalDouble.of(clear);
  }

  private Finding test(double c) {
    probe.size(c, 0);
    Integral line = image.along(c);
    double delay = probe.delay(c, 1 / latest);
    double least = Math.max(LEAST_SHARE * earliest, SHARE_OF_DELAY * delay);
    Finding finding = Finding.CLEAR;
    for (double tau = latest; finding == Finding.CLEAR && tau > least; tau /= RATIO) {
      finding = test(line, delay - tau);
    }
    return finding == Finding.CLEAR ? test(line, delay - least) : finding;
  }

  /** The halves of the line are integrated apart, so that each gives the tolerance its scale. */
  private Finding test(Integral line, double time) {
    Result upper = integrate(line, time);
    Result lower =
        probe.sawComplex() ? integrate(line.between(Double.NEGATIVE_INFINITY, 0), time) : null;
    Complex other = lower == null ? upper.bestAttempt().conj() : lower.bestAttempt();
    double error = upper.errorEstimate() + (lower == null ? upper : lower).errorEstimate();
    double size = upper.bestAttempt().abs() + other.abs();
    if (!(error <= BLURRED * size)) {
      return Finding.UNSURE;
    }
    return upper.bestAttempt().add(other).abs() > 2 * Math.max(error, Strict.TOLERANCE * size)
        ? Finding.SINGULAR
        : Finding.CLEAR;
  }

  private Result integrate(Integral half, double time) {
    Result result = Strict.INTEGRATOR.integrate(Kernel.EXP, half, time);
    probe.count(result.evaluations());
    return result;
  }
}
