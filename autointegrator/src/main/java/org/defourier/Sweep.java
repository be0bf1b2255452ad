package org.defourier;

import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.defourier.api.IntegrationException;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.solve.Engine.Outcome;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Verdict;

/**
 * One integral at many frequencies, in the order given. Each has its own value, error estimate and
 * status. Immutable.
 */
public final class Sweep implements Iterable<Result> {
  private final Estimates rows;
  private final Verdict verdict;
  private final long evaluations;

  Sweep(Outcome outcome, Verdict verdict) {
    this.verdict = verdict;
    rows = outcome.rows();
    evaluations = outcome.evaluations();
  }

  /** Returns this sweep with the evaluations of a job that it was a part of. */
  Sweep withEvaluations(long count) {
    return new Sweep(new Outcome(rows, count), verdict);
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
    return column(this::value);
  }

  /**
   * Returns the imaginary part of the integral at frequency i.
   *
   * @throws IntegrationException if its status is a failure
   */
  public double imaginary(int i) {
    return result(i).imaginary();
  }

  /**
   * Returns a new array of every {@link #imaginary} part.
   *
   * @throws IntegrationException if any status is a failure
   */
  public double[] imaginaryParts() {
    return column(this::imaginary);
  }

  /** Returns the estimate of the error at frequency i, or NaN if nothing estimated it. */
  public double errorEstimate(int i) {
    return result(i).errorEstimate();
  }

  /** Returns a new array of every {@link #errorEstimate}. */
  public double[] errorEstimates() {
    return column(this::errorEstimate);
  }

  /** Returns how far the value at frequency i can be trusted. */
  public Status status(int i) {
    return result(i).status();
  }

  /** Returns all about frequency i. Its evaluations are those of the whole sweep. */
  public Result result(int i) {
    return verdict.on(rows.get(i), rows.omegas[i], evaluations);
  }

  /** Returns each {@link #result} in turn. */
  @Override
  public Iterator<Result> iterator() {
    return IntStream.range(0, size()).mapToObj(this::result).iterator();
  }

  /** Returns the number of evaluations of f in the whole sweep. */
  public long evaluations() {
    return evaluations;
  }

  private double[] column(IntToDoubleFunction entry) {
    double[] column = new double[size()];
    Arrays.setAll(column, entry);
    return column;
  }
}
