package org.defourier;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.IntegrationException;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.internal.WrittenList;
import org.defourier.plan.Request;
import org.defourier.solve.Engine;
import org.defourier.solve.Means;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One integral at many frequencies, in the order given. Each has its own value, error estimate and
 * status. Immutable.
 */
public final class Sweep implements Iterable<Result> {
  private final double[] omegas;
  private final Rows rows;
  private final IntToDoubleFunction values;
  private final long evaluations;

  /** That of the integrator, if this comes straight from one. */
  private final @Nullable Verdict verdict;

  /** Makes the result of a row when it is asked for. */
  private interface Rows {
    Result get(int row, long evaluations);
  }

  Sweep(Estimates found, long evaluations, Verdict verdict) {
    omegas = found.omegas;
    rows = (i, count) -> verdict.on(found, i, count);
    values = i -> verdict.value(found, i);
    this.evaluations = evaluations;
    this.verdict = verdict;
  }

  private Sweep(double[] omegas, Rows rows, IntToDoubleFunction values, long evaluations) {
    this.omegas = omegas;
    this.rows = rows;
    this.values = values;
    this.evaluations = evaluations;
    verdict = null;
  }

  static Sweep solve(Request request, WrittenList omegas, Means means) {
    Estimates found = Engine.solve(request, omegas, means);
    return new Sweep(found, means.spent(), request.verdict());
  }

  /**
   * Returns the sweep of a transform of your own, with a result for each frequency. The evaluations
   * of each should be those of the whole sweep.
   */
  public static Sweep of(double[] omegas, List<Result> results) {
    List<Result> own = List.copyOf(results);
    checkArgument(
        omegas.length == own.size(),
        "there are %s frequencies, and %s results",
        omegas.length,
        own.size());
    long evaluations = own.isEmpty() ? 0 : own.get(0).evaluations();
    return new Sweep(
        omegas.clone(), (i, count) -> own.get(i), i -> own.get(i).value(), evaluations);
  }

  /** Returns an integrator's sweep with the evaluations of a job that it was a part of. */
  Sweep withEvaluations(long count) {
    return new Sweep(omegas, rows, values, count);
  }

  /** Returns the kernel, if this is an integrator's sweep of that very integral. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable AnyKernel kernelOn(Integral integral) {
    return verdict != null && verdict.integral() == integral ? verdict.kernel() : null;
  }

  /** Returns the number of frequencies. */
  public int size() {
    return omegas.length;
  }

  /** Returns frequency i. */
  public double omega(int i) {
    return omegas[i];
  }

  /**
   * Returns the integral at frequency i, or its real part if it is complex.
   *
   * @throws IntegrationException if its status is a failure
   */
  public double value(int i) {
    return values.applyAsDouble(i);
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
    return rows.get(i, evaluations);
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
