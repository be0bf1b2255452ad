package org.defourier.solve;

import com.google.common.base.Throwables;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.defourier.pieces.PieceSum;
import org.defourier.sample.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The threads of a sweep. The caller's thread always works too, so a busy executor delays nothing.
 *
 * @param threads how many may work at once
 * @param executor where the others run; without one they are started for the sweep
 * @param progress who is told of finished frequencies
 */
public record Workers(int threads, @Nullable Executor executor, @Nullable LongConsumer progress) {
  /** The caller's thread alone, with nobody to tell. */
  public static final Workers ALONE = new Workers(1, null, null);

  /** More threads than this only cost memory. */
  private static final int MAX_THREADS = 1024;

  /** Work on the items from {@code from} up to, but without, {@code to}. */
  interface Task {
    void run(int from, int to);
  }

  /** Returns the caller's thread alone, with the same listener. */
  public Workers onOneThread() {
    return new Workers(1, null, progress);
  }

  /** Returns these threads with nobody to tell. */
  Workers quiet() {
    return progress == null ? this : new Workers(threads, executor, null);
  }

  /**
   * Returns these threads for a sweep of so many rows. However often a row is reported, the
   * listener hears of no more than that.
   */
  Workers upTo(long rows) {
    LongConsumer listener = progress;
    if (listener == null) {
      return this;
    }
    AtomicLong left = new AtomicLong(rows);
    return new Workers(
        threads,
        executor,
        finished -> {
          long news = Math.min(finished, left.getAndAdd(-finished));
          if (news > 0) {
            listener.accept(news);
          }
        });
  }

  void report(long finished) {
    if (progress != null && finished > 0) {
      progress.accept(finished);
    }
  }

  /**
   * Runs a task over {@code size} items, a block at a time, and returns when no block is running.
   */
  void forEachBlock(int size, int block, Task task) {
    int helpers = Math.min(Math.min(threads, MAX_THREADS), (size + block - 1) / block) - 1;
    if (helpers <= 0) {
      for (int from = 0; from < size; from += block) {
        Budget.checkInterrupt();
        task.run(from, Math.min(size, from + block));
      }
      return;
    }
    Job job = new Job(size, block, task);
    try {
      for (int i = 0; i < helpers; i++) {
        if (executor == null) {
          Thread thread = new Thread(job::help, "defourier-sweep");
          thread.setDaemon(true);
          thread.start();
        } else {
          executor.execute(job::help);
        }
      }
    } catch (RejectedExecutionException e) {
      // The threads that did start, and this one, do all the work.
    }
    job.work();
    job.await();
  }

  PieceSum.Blocks asBlocks() {
    return (size, block, task) -> forEachBlock(size, block, task::run);
  }

  private static final class Job {
    private final int size;
    private final int block;
    private final Task task;
    private final AtomicInteger next = new AtomicInteger();
    private final Set<Thread> helping = new HashSet<>();
    private boolean cancelled;
    private @Nullable Throwable failure;

    Job(int size, int block, Task task) {
      this.size = size;
      this.block = block;
      this.task = task;
    }

    void help() {
      synchronized (this) {
        helping.add(Thread.currentThread());
      }
      work();
      synchronized (this) {
        helping.remove(Thread.currentThread());
        if (cancelled) {
          // The interrupt was ours, and must not reach the executor's next task.
          Thread.interrupted();
        }
        notifyAll();
      }
    }

    void work() {
      try {
        for (int from = next.getAndAdd(block); from < size; from = next.getAndAdd(block)) {
          Budget.checkInterrupt();
          task.run(from, Math.min(size, from + block));
        }
      } catch (Throwable thrown) {
        next.set(size);
        synchronized (this) {
          failure = failure == null && !cancelled ? thrown : failure;
        }
      }
    }

    /**
     * Passes an interrupt on to the helpers. It waits for them even so, so that f is never called
     * after the sweep has returned.
     */
    synchronized void await() {
      while (!helping.isEmpty()) {
        try {
          wait();
        } catch (InterruptedException e) {
          cancelled = true;
          next.set(size);
          helping.forEach(Thread::interrupt);
        }
      }
      if (cancelled) {
        Thread.currentThread().interrupt();
      }
      if (failure != null) {
        Throwables.throwIfUnchecked(failure);
        throw new IllegalStateException(failure);
      }
      Budget.checkInterrupt();
    }
  }
}
