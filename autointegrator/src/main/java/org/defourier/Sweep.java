package org.defourier;

import java.util.Arrays;
import org.defourier.api.IntegrationException;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Verdict;

/**
 * One integral at many frequencies, in the order given. Each has its own value, error estimate and
 * status. Immutable.
 */
public final class Sweep {
  private final Estimates rows;
  private final Verdict verdict;
  private final long evaluations;

  Sweep(Estimates rows, Verdict verdict, long evaluations) {
    this.rows = rows;
    this.verdict = verdict;
    this.evaluations = evaluations;
  }

  /** Returns the number of frequencies. */
  public int size() {
    return rows.size();
  }

  /** Returns frequency i. */
  public double omega(int i) {
    return rows.omegas[i];
  }

  /**
   * Returns the integral at frequency i, or its real part if it is complex.
   *
   * @throws IntegrationException if its status is a failure
   */
  public double value(int i) {
    return verdict.value(rows, i);
  }

  /**
   * Returns a new array of every {@link #value}.
   *
   * @throws IntegrationException if any status is a failure
   */
  public double[] values() {
    double[] values = new double[size()];
    Arrays.setAll(values, this::value);
    return values;
  }

  /**
   * Returns the imaginary part of the integral at frequency i.
   *
   * @throws IntegrationException if its status is a failure
   */
  public double imaginary(int i) {
    return result(i).imaginary();
  }

  /** Returns the estimate of the error at frequency i, or NaN if nothing estimated it. */
  public double errorEstimate(int i) {
    return result(i).errorEstimate();
  }

  /** Returns how far the value at frequency i can be trusted. */
  public Status status(int i) {
    return result(i).status();
  }

  /** Returns all about frequency i. Its evaluations are those of the whole sweep. */
  public Result result(int i) {
    return verdict.on(rows.get(i), rows.omegas[i], evaluations);
  }

  /** Returns the number of evaluations of f in the whole sweep. */
  public long evaluations() {
    return evaluations;
  }
}
