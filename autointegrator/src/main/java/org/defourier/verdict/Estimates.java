package org.defourier.verdict;

import java.util.Arrays;
import java.util.BitSet;
import org.defourier.api.internal.PreciseSolver.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Estimate} at each frequency of a sweep, in columns. Threads may fill different rows.
 */
public final class Estimates {
  private static final double[] NO_COLUMN = {};
  private static final Decimals[] NO_DECIMALS = {};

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

  /** The rows that are known in more digits, for the limits as given. Empty if none is. */
  private @Nullable Decimals[] decimals = NO_DECIMALS;

  /** The rows of which the reservations are known to have nothing to say. */
  private @Nullable BitSet acquitted;

  private Caveats usual = Caveats.NONE;

  /** Whether a row has ever been given a failure. If not, no row need be searched for one. */
  private boolean mayFail;

  /** Creates rows of zeros, and keeps the frequencies. */
  public Estimates(double[] omegas, boolean complex) {
    this.omegas = omegas;
    real = new double[omegas.length];
    imaginary = complex ? new double[omegas.length] : NO_COLUMN;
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

  /** Makes every row 0 again, with the usual caveats. */
  public void clear() {
    Arrays.fill(real, 0);
    Arrays.fill(imaginary, 0);
    Arrays.fill(errors, 0);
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
    if (estimate.caveats().isFailure()) {
      mayFail = true;
    }
  }

  /** Makes room for decimals, before any thread fills a row with them. */
  public void allowDecimals() {
    decimals = new Decimals[size()];
  }

  /** Fills a row that is known in more digits. */
  public void set(int row, Estimate rounded, Decimals value) {
    set(row, rounded);
    decimals[row] = value;
  }

  @Nullable Decimals decimals(int row) {
    return decimals.length == 0 ? null : decimals[row];
  }

  /** Notes that no reservation has a doubt about a row, which must not change after that. */
  void acquit(int row) {
    acquitted = acquitted == null ? new BitSet() : acquitted;
    acquitted.set(row);
  }

  boolean isAcquitted(int row) {
    return acquitted != null && acquitted.get(row);
  }

  /** Fills some rows, from estimates that were {@linkplain #select selected} for them. */
  public void set(Rows rows, Estimates selected) {
    for (int i = 0; i < rows.size(); i++) {
      set(rows.get(i), selected.get(i));
    }
  }

  /** Returns a row. */
  public Estimate get(int row) {
    return new Estimate(real[row], isComplex() ? imaginary[row] : 0, errors[row], caveats(row));
  }

  Caveats caveats(int row) {
    Caveats own = caveats[row];
    return own == null ? usual : own;
  }

  /** Returns the rows whose value must be withheld. */
  public Rows failures() {
    return mayFail ? Rows.all(size()).where(row -> caveats(row).isFailure()) : Rows.NONE;
  }

  /** Returns new, empty rows at the frequencies of some of these. */
  public Estimates select(Rows rows) {
    return new Estimates(rows.in(omegas), isComplex());
  }
}
