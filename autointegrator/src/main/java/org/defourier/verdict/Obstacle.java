package org.defourier.verdict;

import static org.defourier.api.Status.DIVERGENT;
import static org.defourier.api.Status.NOT_CONVERGED;
import static org.defourier.api.Status.ROUNDOFF;
import static org.defourier.api.Status.UNDEFINED;
import static org.defourier.verdict.Wording.number;

import java.util.List;
import org.defourier.api.Remedy;
import org.defourier.api.Status;
import org.defourier.verdict.Wording.Place;
import org.defourier.verdict.Wording.Size;

/**
 * What stood between an integral and its tolerance. Each says what happened, and what to do.
 *
 * @param status the status that it leads to
 * @param text its message, in which {@link Wording#say} puts the details
 */
public record Obstacle(Kind kind, Status status, String text, List<Object> details) {
  /** What later stages tell obstacles apart by, besides their status. */
  public enum Kind {
    /** f is noisy or rough. That only limits the accuracy, and other samples may do better. */
    ROUGHNESS,
    /** The errors of inner integrals limit it too, and at any samples. */
    INNER_ERRORS,
    OUT_OF_BUDGET,
    IN_STEP,
    DIVERGENCE,
    HOLE,
    OVERFLOW,
    OTHER
  }

  private static Obstacle of(Kind kind, Status status, String text, Object... details) {
    return new Obstacle(kind, status, text, List.of(details));
  }

  /** Returns whether it only limits the accuracy, and so does no harm within the tolerance. */
  boolean onlyLimitsAccuracy() {
    return kind == Kind.ROUGHNESS || kind == Kind.INNER_ERRORS;
  }

  String message(Wording words) {
    return words.say(text, details.toArray());
  }

  /** The error cannot fall below that of the arithmetic. */
  static Obstacle rounding() {
    return of(
        Kind.OTHER,
        ROUNDOFF,
        "Rounding errors exceed the tolerance; the error estimate holds. Set an absolute"
            + " tolerance above it to accept the value.");
  }

  /** The error cannot fall below that of f, whose values scatter by about a size near x. */
  public static Obstacle noise(double x, double size) {
    String text =
        "f has noise of about %s near %s, which exceeds the tolerance; the error estimate holds."
            + " Set an absolute tolerance above it to accept the value.";
    return of(Kind.ROUGHNESS, ROUNDOFF, text, new Size(size), new Place(x));
  }

  /** The error cannot fall below those of the inner integrals, which reach a size near x. */
  public static Obstacle innerErrors(double x, double size) {
    String text =
        "The errors of the inner integrals, about %s near %s, exceed the tolerance; the error"
            + " estimate holds. Tighten the inner tolerance, or set an absolute one above the"
            + " estimate here.";
    return of(Kind.INNER_ERRORS, ROUNDOFF, text, new Size(size), new Place(x));
  }

  /** An inner integral failed at an x that matters, with a status and a message. */
  public static Obstacle innerFailure(double x, Status status, String inner) {
    return of(Kind.OTHER, status, "The inner integral failed at %s. %s", new Place(x), inner);
  }

  /** A spectrum was asked for a frequency that its samples do not serve. */
  public static Obstacle unsampled() {
    return unmet(
        "The samples of this spectrum do not serve a frequency so near to 0, or to that of a"
            + " wave of f. Integrate at this one by itself.");
  }

  /** f is still rough where the doubles near x run out. */
  public static Obstacle unresolved(double x) {
    String text =
        "f cannot be resolved near %s, and the integral may not exist. If it does, loosen the"
            + " tolerance, or shift that point to 0.";
    return of(Kind.ROUGHNESS, NOT_CONVERGED, text, new Place(x));
  }

  /** Doubles cannot show what f does near x. That is no proof against the integral. */
  public static Obstacle outOfReach(double x, String reason) {
    String text =
        "f cannot be followed near %s: %s. The integral may still exist; try another variable.";
    return of(Kind.OTHER, NOT_CONVERGED, text, new Place(x), reason);
  }

  /** The samples of a fit would fill the heap before the budget runs out. */
  public static Obstacle outOfMemory(long samples) {
    String text =
        "There is no memory for more than %s samples of f. Loosen the tolerance, or give Java"
            + " more with -Xmx.";
    return of(Kind.OTHER, NOT_CONVERGED, text, samples);
  }

  /** The budget of evaluations ran out. */
  public static Obstacle outOfBudget(long limit) {
    String text =
        "The budget of %s evaluations ran out. Raise %s, loosen the tolerance, or name the places"
            + " where f is rough with %s.";
    return of(
        Kind.OUT_OF_BUDGET, NOT_CONVERGED, text, limit, Remedy.MAX_EVALUATIONS, Remedy.BREAKS);
  }

  /** The budget ran out on a value that has cancelled to within a size of 0. */
  public static Obstacle mayBeZero(double size) {
    String text =
        "The budget ran out with the value within %s of 0, and 0 meets no relative tolerance."
            + " Set an absolute one above that with %s.";
    return of(Kind.OTHER, NOT_CONVERGED, text, new Size(size), Remedy.ABSOLUTE_TOLERANCE);
  }

  /** A solver gave up, for a reason of its own: a text, or a {@link Remark}. */
  public static Obstacle unmet(Object reason) {
    return of(Kind.OTHER, NOT_CONVERGED, "%s", reason);
  }

  /** A wave of f has the kernel's frequency or nearly so, and what it adds may have no limit. */
  public static Obstacle inStep(double frequency, boolean diverges) {
    String cause =
        frequency == 0
            ? "f oscillates about a mean"
            : "f oscillates in step with the kernel, at the frequency "
                + number(Math.abs(frequency), 6)
                + ", with an amplitude";
    String text =
        diverges
            ? "The integral appears to diverge: %s that decays too slowly."
            : "%s that decays too slowly for the budget. Loosen the tolerance, or expand the"
                + " product and integrate its terms apart.";
    return of(Kind.IN_STEP, diverges ? DIVERGENT : NOT_CONVERGED, text, cause);
  }

  /** The integral does not exist near an x that may be infinite, for a reason. */
  public static Obstacle divergent(double x, String reason) {
    String text = "The integral appears to diverge near %s: %s. Check f and the limits.";
    return of(Kind.DIVERGENCE, DIVERGENT, text, new Place(x), reason);
  }

  /** The integral does not exist, but its principal value at x may. */
  public static Obstacle simplePole(double x) {
    String text =
        "The integral appears to diverge near %s: f has a simple pole there. For Cauchy's"
            + " principal value, use %s.";
    return of(Kind.OTHER, DIVERGENT, text, new Place(x), Remedy.PRINCIPAL_VALUE);
  }

  /** Neither tail has an integral, but they are opposite, so their symmetric limit may exist. */
  public static Obstacle oddTails() {
    String text =
        "The integral appears to diverge: f decays too slowly, with opposite signs in its two"
            + " tails. For the symmetric limit, use %s.";
    return of(Kind.OTHER, DIVERGENT, text, Remedy.PRINCIPAL_VALUE);
  }

  /** f has a value that is not finite, at an x that matters. */
  public static Obstacle undefined(double x, double value) {
    String what = Double.isNaN(value) ? "undefined (NaN)" : "infinite";
    String text = "f is " + what + " at %s. If the integral ends there, say so with %s.";
    return of(Kind.HOLE, UNDEFINED, text, new Place(x), Remedy.LIMITS);
  }

  /** The kernel has a negative order, and ω is 0. */
  public static Obstacle infiniteKernel() {
    return of(
        Kind.OTHER,
        UNDEFINED,
        "A Bessel kernel of negative order is infinite at omega = 0. Start above it.");
  }

  /** The value is too large for a double. */
  static Obstacle overflow() {
    return of(Kind.OVERFLOW, UNDEFINED, "The integral overflows a double. Rescale f.");
  }
}
