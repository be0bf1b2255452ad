package org.defourier.app.plot;

/** An axis of a {@link Chart}. A logarithmic one leaves out what is not positive. */
public record Axis(String label, boolean logarithmic) {
  /** Returns where a value lies along this axis, or NaN if it has no place there. */
  double position(double value) {
    double position = logarithmic ? Math.log10(value) : value;
    return Double.isFinite(position) ? position : Double.NaN;
  }
}
