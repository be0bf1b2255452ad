package org.defourier.verdict;

import org.defourier.api.Remedy;
import org.defourier.api.Status;

/** What stood between an integral and its tolerance. Each says what happened, and what to do. */
public sealed interface Obstacle {
  /** Returns the status that it leads to. */
  Status status();

  /** Returns its message. */
  String message(Wording words);

  /** Returns whether it only limits the accuracy, and so does no harm within the tolerance. */
  default boolean onlyLimitsAccuracy() {
    return false;
  }

  /** The error cannot fall below that of the arithmetic. */
  record Rounding() implements Obstacle {
    @Override
    public Status status() {
      return Status.ROUNDOFF;
    }

    @Override
    public String message(Wording words) {
      return "Rounding errors exceed the tolerance; the error estimate holds. Set an absolute"
          + " tolerance above it to accept the value.";
    }
  }

  /** The error cannot fall below that of f, whose values scatter by about a size near x. */
  record Noise(double x, double size) implements Obstacle {
    @Override
    public Status status() {
      return Status.ROUNDOFF;
    }

    @Override
    public boolean onlyLimitsAccuracy() {
      return true;
    }

    @Override
    public String message(Wording words) {
      return "f has noise of about %s near %s, which exceeds the tolerance; the error estimate holds. Set an absolute tolerance above it to accept the value."
          .formatted(Wording.number(size, 1), words.place(x));
    }
  }

  /** The error cannot fall below those of the inner integrals, which reach a size near x. */
  record InnerErrors(double x, double size) implements Obstacle {
    @Override
    public Status status() {
      return Status.ROUNDOFF;
    }

    @Override
    public boolean onlyLimitsAccuracy() {
      return true;
    }

    @Override
    public String message(Wording words) {
      return "The errors of the inner integrals, about %s near %s, exceed the tolerance; the error estimate holds. Tighten the inner tolerance, or set an absolute one above the estimate here."
          .formatted(Wording.number(size, 1), words.place(x));
    }
  }

  /** An inner integral failed at an x that matters, with a status and a message. */
  record InnerFailure(double x, Status status, String inner) implements Obstacle {
    @Override
    public String message(Wording words) {
      return "The inner integral failed at " + words.place(x) + ". " + inner;
    }
  }

  /** A spectrum was asked for a frequency that its samples do not serve. */
  record Unsampled() implements Obstacle {
    @Override
    public Status status() {
      return Status.NOT_CONVERGED;
    }

    @Override
    public String message(Wording words) {
      return "The samples of this spectrum do not serve a frequency so near to 0, or to that of a"
          + " wave of f. Integrate at this one by itself.";
    }
  }

  /** f is still rough where the doubles near x run out. */
  record Unresolved(double x) implements Obstacle {
    @Override
    public Status status() {
      return Status.NOT_CONVERGED;
    }

    @Override
    public boolean onlyLimitsAccuracy() {
      return true;
    }

    @Override
    public String message(Wording words) {
      return "f cannot be resolved near "
          + words.place(x)
          + ", and the integral may not exist. If it does, loosen the tolerance, or shift that"
          + " point to 0.";
    }
  }

  /**
   * Doubles cannot show what f does near x, for a reason. That is no proof against the integral.
   */
  record OutOfReach(double x, String reason) implements Obstacle {
    @Override
    public Status status() {
      return Status.NOT_CONVERGED;
    }

    @Override
    public String message(Wording words) {
      return "f cannot be followed near %s: %s. The integral may still exist; try another variable."
          .formatted(words.place(x), reason);
    }
  }

  /** The samples of a fit would fill the heap before the budget runs out. */
  record OutOfMemory(long samples) implements Obstacle {
    @Override
    public Status status() {
      return Status.NOT_CONVERGED;
    }

    @Override
    public String message(Wording words) {
      return "There is no memory for more than %d samples of f. Loosen the tolerance, or give Java more with -Xmx."
          .formatted(samples);
    }
  }

  /** The budget of evaluations ran out. */
  record OutOfBudget(long limit) implements Obstacle {
    @Override
    public Status status() {
      return Status.NOT_CONVERGED;
    }

    @Override
    public String message(Wording words) {
      return "The budget of "
          + limit
          + " evaluations ran out. Raise "
          + words.name(Remedy.MAX_EVALUATIONS)
          + ", loosen the tolerance, or name the places where f is rough with "
          + words.name(Remedy.BREAKS)
          + ".";
    }
  }

  /** The budget ran out on a value that has cancelled to within a size of 0. */
  record MayBeZero(double size) implements Obstacle {
    @Override
    public Status status() {
      return Status.NOT_CONVERGED;
    }

    @Override
    public String message(Wording words) {
      return "The budget ran out with the value within %s of 0, and 0 meets no relative tolerance. Set an absolute one above that with %s."
          .formatted(Wording.number(size, 1), words.name(Remedy.ABSOLUTE_TOLERANCE));
    }
  }

  /** The precise solver could not give the digits that were asked for, or vouch for its value. */
  record TooFewDigits(Shortfall reason) implements Obstacle {
    @Override
    public Status status() {
      return Status.NOT_CONVERGED;
    }

    @Override
    public String message(Wording words) {
      return reason.message(words);
    }
  }

  /** The step selector found no rule, and gave this reason. */
  record NoRule(String reason) implements Obstacle {
    @Override
    public Status status() {
      return Status.NOT_CONVERGED;
    }

    @Override
    public String message(Wording words) {
      return reason;
    }
  }

  /** A wave of f has the kernel's frequency or nearly so, and what it adds may have no limit. */
  record InStep(double frequency, boolean diverges) implements Obstacle {
    @Override
    public Status status() {
      return diverges ? Status.DIVERGENT : Status.NOT_CONVERGED;
    }

    @Override
    public String message(Wording words) {
      String cause =
          frequency == 0
              ? "f oscillates about a mean"
              : "f oscillates in step with the kernel, at the frequency "
                  + Wording.number(Math.abs(frequency), 6)
                  + ", with an amplitude";
      return diverges
          ? "The integral appears to diverge: " + cause + " that decays too slowly."
          : cause
              + " that decays too slowly for the budget. Loosen the tolerance, or expand the"
              + " product and integrate its terms apart.";
    }
  }

  /** The integral does not exist near an x that may be infinite, for a reason. */
  record Divergent(double x, String reason) implements Obstacle {
    @Override
    public Status status() {
      return Status.DIVERGENT;
    }

    @Override
    public String message(Wording words) {
      return "The integral appears to diverge near %s: %s. Check f and the limits."
          .formatted(words.place(x), reason);
    }
  }

  /** The integral does not exist, but its principal value at x may. */
  record SimplePole(double x) implements Obstacle {
    @Override
    public Status status() {
      return Status.DIVERGENT;
    }

    @Override
    public String message(Wording words) {
      return "The integral appears to diverge near "
          + words.place(x)
          + ": f has a simple pole there. For Cauchy's principal value, use "
          + words.name(Remedy.PRINCIPAL_VALUE)
          + ".";
    }
  }

  /** Neither tail has an integral, but they are opposite, so their symmetric limit may exist. */
  record OddTails() implements Obstacle {
    @Override
    public Status status() {
      return Status.DIVERGENT;
    }

    @Override
    public String message(Wording words) {
      return "The integral appears to diverge: f decays too slowly, with opposite signs in its two"
          + " tails. For the symmetric limit, use "
          + words.name(Remedy.PRINCIPAL_VALUE)
          + ".";
    }
  }

  /** f has a value that is not finite, at an x that matters. */
  record Undefined(double x, double value) implements Obstacle {
    @Override
    public Status status() {
      return Status.UNDEFINED;
    }

    @Override
    public String message(Wording words) {
      return "f is %s at %s. If the integral ends there, say so with %s."
          .formatted(
              Double.isNaN(value) ? "undefined (NaN)" : "infinite",
              words.place(x),
              words.name(Remedy.LIMITS));
    }
  }

  /** The kernel has a negative order, and ω is 0. */
  record InfiniteKernel() implements Obstacle {
    @Override
    public Status status() {
      return Status.UNDEFINED;
    }

    @Override
    public String message(Wording words) {
      return "A Bessel kernel of negative order is infinite at omega = 0. Start above it.";
    }
  }

  /** The value is too large for a double. */
  record Overflow() implements Obstacle {
    @Override
    public Status status() {
      return Status.UNDEFINED;
    }

    @Override
    public String message(Wording words) {
      return "The integral overflows a double. Rescale f.";
    }
  }
}
