package org.defourier.api;

/**
 * The accuracy asked for: an error of at most max(absolute, relative × |value|).
 *
 * @param absolute the absolute tolerance, in the units of the integral
 * @param relative the relative tolerance
 */
public record Tolerance(double absolute, double relative) {
  /** Refuses a tolerance that is negative or not finite. */
  public Tolerance {
    check("absolute", absolute);
    check("relative", relative);
  }

  /** Returns the error that is allowed in an integral of this value. */
  public double at(double value) {
    double share = relative * Math.abs(value);
    return share > absolute ? share : absolute;
  }

  private static void check(String kind, double tolerance) {
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "the " + kind + " tolerance must be finite and not negative, not " + tolerance);
    }
  }
}
