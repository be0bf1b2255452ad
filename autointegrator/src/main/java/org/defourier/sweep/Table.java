package org.defourier.sweep;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Result;
import org.defourier.api.Rule;
import org.defourier.api.Status;
import org.jspecify.annotations.Nullable;

/** The results of a sweep, in columns. Threads may fill different rows at once. */
public final class Table {
  /** All of a row besides its numbers. Few differ, so rows share them. */
  record Note(Status status, @Nullable Rule rule, String message) {}

  /** Marks a row that waits for a single integral. */
  private static final Note PENDING = new Note(Status.NOT_CONVERGED, null, "pending");

  final double[] omegas;
  final double[] real;

  /** Empty if the integral is real. */
  final double[] imaginary;

  final double[] errors;

  /** Null in a row that has the {@link #usual} note. */
  private final @Nullable Note[] notes;

  private final Map<Note, Note> known = new ConcurrentHashMap<>();
  private final AtomicLong evaluations = new AtomicLong();
  private volatile boolean pending;
  private Note usual = new Note(Status.CONVERGED, null, "");

  Table(double[] omegas, boolean complex) {
    this.omegas = omegas;
    real = new double[omegas.length];
    imaginary = new double[complex ? omegas.length : 0];
    errors = new double[omegas.length];
    notes = new Note[omegas.length];
  }

  /** Sets the message of the rows that converge and are given no note. */
  void setUsualMessage(String message) {
    usual = new Note(Status.CONVERGED, null, message);
  }

  void addEvaluations(long count) {
    evaluations.addAndGet(count);
  }

  void setPending(int i) {
    notes[i] = PENDING;
    if (!pending) {
      pending = true;
    }
  }

  boolean hasPending() {
    return pending;
  }

  int[] pendingRows() {
    return IntStream.range(0, size()).filter(i -> PENDING.equals(notes[i])).toArray();
  }

  void setNote(int i, Note note) {
    notes[i] = note;
  }

  void set(int i, Result result) {
    Complex value = result.bestAttempt();
    real[i] = value.real();
    if (imaginary.length > 0) {
      imaginary[i] = value.imag();
    }
    errors[i] = result.errorEstimate();
    Note note = new Note(result.status(), result.rule().orElse(null), result.message());
    notes[i] = known.computeIfAbsent(note, same -> same);
  }

  /** Returns the number of rows. */
  public int size() {
    return omegas.length;
  }

  /** Returns the frequency of a row. */
  public double omega(int i) {
    return omegas[i];
  }

  /** Returns the evaluations of the whole sweep. */
  public long evaluations() {
    return evaluations.get();
  }

  /** Returns the real part in a row, or throws if its status is a failure. */
  public double value(int i) {
    return notes[i] == null ? real[i] : result(i).value();
  }

  /** Returns a row. */
  public Result result(int i) {
    Note own = notes[i];
    Note note = own == null ? usual : own;
    double imag = imaginary.length > 0 ? imaginary[i] : 0;
    return new Result(
        real[i], imag, errors[i], evaluations(), note.status, note.rule, note.message);
  }
}
