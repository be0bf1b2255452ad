package org.defourier.api;

/** The oscillating factor K(ωx) of a Fourier-type integral. */
public enum Kernel {
  /** cos(ωx). */
  COS,
  /** sin(ωx). */
  SIN,
  /** exp(iωx). */
  EXP
}
