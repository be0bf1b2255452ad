package org.defourier.sample;

import java.util.concurrent.CancellationException;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;
import org.jspecify.annotations.Nullable;

/** Counts the evaluations of one integral or one shared fit, and ends it at their limit. */
public final class Budget {
  private final long limit;
  private final Seen.@Nullable Receiver watcher;
  private final @Nullable InnerIntegrals inner;
  private long free;
  private long spent;

  /** Allows this many evaluations. */
  public Budget(long limit) {
    this(limit, null, null);
  }

  /**
   * Allows this many evaluations, and shows each to a watcher.
   *
   * @param inner what computes them, if f is nested
   */
  public Budget(long limit, Seen.@Nullable Receiver watcher, @Nullable InnerIntegrals inner) {
    this.inner = inner;
    this.limit = limit;
    this.watcher = watcher;
  }

  /** Throws {@link CancellationException} if this thread is interrupted, and leaves it so. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the integration was interrupted");
    }
  }

  /** Returns the number of evaluations so far. */
  public long spent() {
    return spent;
  }

  /** Allows more evaluations, which do not count against the limit. */
  public void grant(long count) {
    free += count;
  }

  /** Allows the whole limit again, for one more integral. */
  public void renew() {
    free = Math.max(free, spent);
  }

  /** Counts evaluations that had a budget of their own. Threads may call this at once. */
  public synchronized void add(Budget other) {
    count(other.spent);
    if (inner != null && other.inner != null) {
      inner.addAll(other.inner);
    }
  }

  /** Counts evaluations that no limit applied to. */
  public synchronized void count(long evaluations) {
    free += evaluations;
    spent += evaluations;
  }

  /** Returns what computes the evaluations, if f is nested. */
  public @Nullable InnerIntegrals inner() {
    return inner;
  }

  void spend(int count) {
    checkInterrupt();
    if (spent + count - free > limit) {
      throw new Failure(Obstacle.outOfBudget(limit));
    }
    spent += count;
  }

  void show(double scale, double[] x, double[] real, double @Nullable [] other, int from, int to) {
    for (int i = from; watcher != null && i < to; i++) {
      watcher.accept(scale * x[i], real[i], other == null ? 0 : other[i]);
    }
  }
}
