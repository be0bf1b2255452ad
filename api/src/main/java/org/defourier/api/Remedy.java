package org.defourier.api;

/**
 * Something that a message may advise the caller to set. A program with flags or forms of its own
 * gives the integrator its names for these. More may be added.
 */
public enum Remedy {
  /** The limits of the integral. */
  LIMITS("Integral.between"),
  /** Points where f is rough. */
  BREAKS("Integral.withBreaks"),
  /** The poles of f. */
  POLES("Integral.withPoles"),
  /** A bound on |f|. */
  BOUND("Integral.withBound"),
  /** The request for a principal value. */
  PRINCIPAL_VALUE("Integral.principalValue"),
  /** The budget of evaluations. */
  MAX_EVALUATIONS("Builder.maxEvaluations"),
  /** The absolute tolerance. */
  ABSOLUTE_TOLERANCE("Builder.absoluteTolerance"),
  /** The step selector. */
  SELECTOR("Builder.stepSelector"),
  /** The number of digits. */
  DIGITS("Builder.digits");

  private final String inJava;

  Remedy(String inJava) {
    this.inJava = inJava;
  }

  /** Returns the method by which a Java caller sets it. */
  public String inJava() {
    return inJava;
  }
}
