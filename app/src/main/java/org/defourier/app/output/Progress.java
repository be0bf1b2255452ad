package org.defourier.app.output;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar that appears once a run has lasted two seconds, and only on a terminal. */
public final class Progress implements AutoCloseable {
  /** The total of work whose end is not known. */
  public static final long UNKNOWN = -1;

  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final int REFRESH_MILLIS = 200;
  private static final int MAX_WIDTH = 72;

  private final Console console;
  private final LongAdder done = new LongAdder();
  private final CountDownLatch closed = new CountDownLatch(1);

  private Progress(Console console) {
    this.console = console;
  }

  /** Starts one task of the run. {@code total} is asked for only if the bar appears. */
  public static Progress start(Console console, String task, LongSupplier total) {
    Progress progress = new Progress(console);
    Thread painter = new Thread(() -> progress.paint(task, total), "defourier-progress");
    painter.setDaemon(true);
    painter.start();
    return progress;
  }

  /** Counts more work as done. Any thread may call this. */
  public void advance(long amount) {
    done.add(amount);
  }

  private void paint(String task, LongSupplier total) {
    // Earlier tasks count toward the two seconds, but a task of an instant gets no bar.
    long delay = Math.max(REFRESH_MILLIS, PATIENCE.minus(console.age()).toMillis());
    try {
      if (closed.await(delay, TimeUnit.MILLISECONDS) || !console.canShowStatus()) {
        return;
      }
      // On Ctrl-C, the shell's prompt would follow the bar on its line.
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
      int width = Math.min(MAX_WIDTH, console.statusWidth());
      try (ProgressBar bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total.getAsLong())
              .startsFrom(done.sum(), Duration.ofMillis(delay))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REFRESH_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(line -> show(line, width), width))
              .build()) {
        while (!closed.await(REFRESH_MILLIS, TimeUnit.MILLISECONDS)) {
          bar.stepTo(done.sum());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IllegalStateException shuttingDown) {
      close();
    }
  }

  private synchronized void show(String line, int width) {
    if (closed.getCount() > 0) {
      console.showStatus(line.substring(0, Math.min(line.length(), width)));
    }
  }

  /** Removes the bar. */
  @Override
  public synchronized void close() {
    closed.countDown();
    console.clearStatus();
  }
}
