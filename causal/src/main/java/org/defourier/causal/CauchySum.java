package org.defourier.causal;

/** The other part at one frequency, as it is added up. */
final class CauchySum {
  /** A step is real if it is this many times what the patches on both sides may miss. */
  private static final double REAL_STEP = 16;

  private double value;
  private double error;
  private double step;
  private double stepError;

  void add(double term, double errorOfTerm) {
    value += term;
    error += errorOfTerm;
  }

  /** Adds what f is just above the frequency, or minus what it is just below. */
  void addStep(double side, double errorOfSide) {
    step += side;
    stepError += errorOfSide;
  }

  double value() {
    return value;
  }

  double error() {
    return error;
  }

  /** Returns whether f jumps at the frequency, so that the value is only a finite part. */
  boolean isAtJump() {
    return Math.abs(step) > REAL_STEP * stepError;
  }
}
