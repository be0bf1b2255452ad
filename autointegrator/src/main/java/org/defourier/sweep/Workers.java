package org.defourier.sweep;

import com.google.common.base.Throwables;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.defourier.sample.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * The threads of a sweep. The caller's thread always works too, so a busy executor delays nothing.
 *
 * @param threads how many may work at once
 * @param executor where the others run; without one they are started for the sweep
 * @param progress who is told of finished frequencies
 */
public record Workers(int threads, @Nullable Executor executor, @Nullable LongConsumer progress) {
  /** More threads than this only cost memory. */
  private static final int MAX_THREADS = 1024;

  /** Work on the items from {@code from} up to, but without, {@code to}. */
  interface Task {
    void run(int from, int to);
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
    Job job = new Job(size, block, task);
    int helpers = Math.min(Math.min(threads, MAX_THREADS), (size + block - 1) / block) - 1;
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

  private static final class Job {
    private final int size;
    private final int block;
    private final Task task;
    private final AtomicInteger next = new AtomicInteger();
    private int helping;
    private @Nullable Throwable failure;

    Job(int size, int block, Task task) {
      this.size = size;
      this.block = block;
      this.task = task;
    }

    void help() {
      synchronized (this) {
        helping++;
      }
      work();
      synchronized (this) {
        helping--;
        notifyAll();
      }
    }

    void work() {
      try {
        for (int from = next.getAndAdd(block); from < size; from = next.getAndAdd(block)) {
          Sampler.checkInterrupt();
          task.run(from, Math.min(size, from + block));
        }
      } catch (Throwable thrown) {
        next.set(size);
        synchronized (this) {
          failure = failure == null ? thrown : failure;
        }
      }
    }

    /** Waits even when interrupted, so that f is never called after the sweep has returned. */
    synchronized void await() {
      boolean interrupted = false;
      while (helping > 0) {
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure != null) {
        Throwables.throwIfUnchecked(failure);
        throw new IllegalStateException(failure);
      }
      Sampler.checkInterrupt();
    }
  }
}
