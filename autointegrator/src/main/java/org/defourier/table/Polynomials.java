package org.defourier.table;

/** An interpolant that is a polynomial on each interval, and so needs no fit. */
interface Polynomials {
  /** Returns how many of the value and its derivatives are sure to be continuous at the rows. */
  int continuity();

  /** Returns a new array of the coefficients of 1, s, s², …, where s runs from 0 to 1. */
  double[] coefficients(int interval);
}
