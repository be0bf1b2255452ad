package org.defourier.app.python;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Work that never calls Python. Python notices Ctrl-C only while its own code runs, so such work
 * goes on in another thread, and Python waits for it a moment at a time.
 */
public final class Pending {
  private static final long MOMENT_MILLIS = 50;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("defourier-%d").build());

  private final Future<Reply> future;

  Pending(Callable<Reply> work) {
    future = THREADS.submit(work);
  }

  /** Returns the reply, or null if it has not come within a moment. */
  public @Nullable Reply poll() throws InterruptedException {
    try {
      return future.get(MOMENT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException notYet) {
      return null;
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  /** Interrupts the work. */
  public void cancel() {
    future.cancel(true);
  }
}
