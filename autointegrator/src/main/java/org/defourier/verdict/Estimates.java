package org.defourier.verdict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Estimate} at each frequency of a sweep, in columns. Threads may fill different rows.
 */
public final class Estimates {
  /** The frequencies. Never changed. */
  public final double[] omegas;

  /** The real parts. */
  public final double[] real;

  /** The imaginary parts, or nothing if the integral is real. */
  public final double[] imaginary;

  /** The estimates of the errors. */
  public final double[] errors;

  /** Null in a row that has the {@link #usual} caveats, so that most rows cost no store. */
  private final @Nullable Caveats[] caveats;

  private Caveats usual = Caveats.NONE;

  /** Creates rows of zeros, and keeps the frequencies. */
  public Estimates(double[] omegas, boolean complex) {
    this.omegas = omegas;
    real = new double[omegas.length];
    imaginary = new double[complex ? omegas.length : 0];
    errors = new double[omegas.length];
    caveats = new Caveats[omegas.length];
  }

  /** Returns the number of rows. */
  public int size() {
    return omegas.length;
  }

  /** Returns whether the rows have imaginary parts. */
  public boolean isComplex() {
    return imaginary.length > 0;
  }

  /** Sets the caveats of the rows that are filled through the columns alone. */
  public void setUsual(Caveats common) {
    usual = common;
  }

  /** Gives every row the usual caveats again. */
  public void clear() {
    Arrays.fill(caveats, null);
  }

  /** Fills a row. */
  public void set(int row, Estimate estimate) {
    real[row] = estimate.real();
    if (isComplex()) {
      imaginary[row] = estimate.imaginary();
    }
    errors[row] = estimate.error();
    caveats[row] = estimate.caveats();
  }

  /** Returns a row. */
  public Estimate get(int row) {
    return new Estimate(real[row], isComplex() ? imaginary[row] : 0, errors[row], caveats(row));
  }

  Caveats caveats(int row) {
    Caveats own = caveats[row];
    return own == null ? usual : own;
  }

  /** Returns new, empty rows at the frequencies of some of these. */
  public Estimates select(int[] rows) {
    double[] selected = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      selected[i] = omegas[rows[i]];
    }
    return new Estimates(selected, isComplex());
  }
}
