package org.defourier.sample;

import java.util.concurrent.CancellationException;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/** Counts the evaluations of one integral or one shared fit, and ends it at their limit. */
public final class Budget {
  private final long limit;
  private long free;
  private long spent;

  /** Allows this many evaluations. */
  public Budget(long limit) {
    this.limit = limit;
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

  /** Counts evaluations that had a budget of their own. */
  public void add(long count) {
    free += count;
    spent += count;
  }

  void spend(int count) {
    checkInterrupt();
    if (spent + count - free > limit) {
      throw new Failure(new Obstacle.OutOfBudget(limit));
    }
    spent += count;
  }
}
