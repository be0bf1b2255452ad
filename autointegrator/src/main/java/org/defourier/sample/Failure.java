package org.defourier.sample;

import java.math.BigDecimal;
import java.math.MathContext;
import org.defourier.api.Result;
import org.defourier.api.Status;

/** Ends an integral with a failing status. It never reaches the user, and has no stack trace. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;
  private final String text;

  /** Creates a failure with a status that is one, and a message that says what to do. */
  public Failure(Status status, String text) {
    super(text, null, false, false);
    this.status = status;
    this.text = text;
  }

  /** The budget of evaluations ran out. */
  public static Failure budget(long limit) {
    return notConverged(
        "The budget of "
            + limit
            + " evaluations ran out. Raise --max-evaluations, loosen the"
            + " tolerance, or pass --break where f is rough.");
  }

  /** The method gave up for another reason. */
  public static Failure notConverged(String text) {
    return new Failure(Status.NOT_CONVERGED, text);
  }

  /** f has this value, which is not finite, at an x that matters. */
  public static Failure undefined(double x, double value) {
    return new Failure(
        Status.UNDEFINED,
        "f is "
            + (Double.isNaN(value) ? "undefined (NaN)" : "infinite")
            + " at x = "
            + place(x)
            + ". If the integral ends there, pass --from or --to.");
  }

  /** The value is too large for a double. */
  public static Failure overflow() {
    return new Failure(Status.UNDEFINED, "The integral overflows a double. Rescale f.");
  }

  /** The integral does not exist, for this reason, near an x that may be infinite. */
  public static Failure divergent(double x, String reason) {
    return new Failure(
        Status.DIVERGENT,
        "The integral appears to diverge near x = "
            + place(x)
            + ": "
            + reason
            + ". Check f and the limits.");
  }

  /** Returns an x as messages show it: to six digits. */
  public static String place(double x) {
    if (!Double.isFinite(x)) {
      return x > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(x, new MathContext(6)).stripTrailingZeros();
    return Math.abs(x) < 1e6 && rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
  }

  /** Returns the result that reports this, with no value. */
  public Result result(boolean complex, long evaluations) {
    double none = Double.NaN;
    return new Result(none, complex ? none : 0, none, evaluations, status, null, text);
  }

  /** Returns the status to report. */
  public Status status() {
    return status;
  }

  @Override
  public String getMessage() {
    return text;
  }
}
