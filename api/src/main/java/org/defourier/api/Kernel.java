package org.defourier.api;

/** The oscillating factor K(ωx) of a Fourier-type integral. */
public enum Kernel implements AnyKernel {
  /** cos(ωx). */
  COS,
  /** sin(ωx). */
  SIN,
  /** exp(iωx). */
  EXP
}
