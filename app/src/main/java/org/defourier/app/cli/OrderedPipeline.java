package org.defourier.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.io.Flushable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Maps a stream on several threads, and keeps its order, in bounded memory.
 *
 * <p>Each worker reads an item, maps it, and writes whatever is then next in order. No item is
 * handed from thread to thread, so cheap items cost no wake-up and costly ones spread evenly.
 */
final class OrderedPipeline<I, O> {
  /**
   * How far the others may run ahead of a slow item: the dearest row is worth thousands of others.
   */
  static final int WINDOW = 1 << 14;

  /** More threads than this only cost memory. */
  private static final int MAX_THREADS = 1024;

  private static final int FLUSH_MILLIS = 100;

  interface Inlet<I> {
    /** Returns the next item, or null at the end. */
    @Nullable I next() throws IOException;
  }

  interface Outlet<O> {
    void write(O item) throws IOException;
  }

  private final Inlet<I> source;
  private final Function<I, O> function;
  private final Outlet<O> sink;
  private final Semaphore room;

  private final Object reading = new Object();
  private long read;
  private boolean ended;

  private final Object writing = new Object();
  private final Map<Long, O> waiting = new HashMap<>();
  private long written;

  OrderedPipeline(Inlet<I> source, Function<I, O> function, Outlet<O> sink) {
    this(source, function, sink, WINDOW);
  }

  /** Takes how many items may be under way at once, for items that are large. */
  OrderedPipeline(Inlet<I> source, Function<I, O> function, Outlet<O> sink, int window) {
    this.room = new Semaphore(window);
    this.source = source;
    this.function = function;
    this.sink = sink;
  }

  /** Runs to the end or to the first exception, and meanwhile flushes the output now and then. */
  void run(int threads, Flushable output) throws IOException {
    int count = Math.min(threads, MAX_THREADS);
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      CompletionService<Boolean> workers = new ExecutorCompletionService<>(pool);
      for (int i = 0; i < count; i++) {
        var unused = workers.submit(this::work);
      }
      for (int running = count; running > 0; ) {
        Future<Boolean> finished = workers.poll(FLUSH_MILLIS, TimeUnit.MILLISECONDS);
        if (finished != null) {
          finished.get();
          running--;
        } else {
          synchronized (writing) {
            output.flush();
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      Throwables.throwIfUnchecked(cause);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      throw new IOException(cause);
    } finally {
      pool.shutdownNow();
    }
  }

  private boolean work() throws IOException, InterruptedException {
    while (true) {
      room.acquire();
      I item;
      long index;
      synchronized (reading) {
        item = ended ? null : source.next();
        ended = item == null;
        index = read++;
      }
      if (item == null) {
        room.release();
        return true;
      }
      O result = function.apply(item);
      synchronized (writing) {
        waiting.put(index, result);
        for (O next = waiting.remove(written); next != null; next = waiting.remove(written)) {
          sink.write(next);
          written++;
          room.release();
        }
      }
    }
  }
}
