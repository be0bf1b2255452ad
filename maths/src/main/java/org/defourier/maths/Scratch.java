package org.defourier.maths;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Arrays that a thread borrows, so that an integral allocates none. Borrowing nests, because f may
 * itself compute an integral.
 */
public final class Scratch implements AutoCloseable {
  /** The length of each array, a multiple of 16. */
  public static final int LENGTH = 1024;

  /** Weak, or a server's pooled thread would keep our class loader alive after a redeploy. */
  private static final ThreadLocal<WeakReference<Scratch>> OUTERMOST = new ThreadLocal<>();

  /** An array with arbitrary contents. */
  public final double[] first = new double[LENGTH];

  /** Another array with arbitrary contents. */
  public final double[] second = new double[LENGTH];

  /** A third. */
  public final double[] third = new double[LENGTH];

  /** An array of indices with arbitrary contents. */
  public final int[] indices = new int[LENGTH];

  private boolean borrowed;
  private @Nullable Scratch inner;

  private Scratch() {}

  /** Borrows arrays until {@link #close()}. */
  public static Scratch borrow() {
    WeakReference<Scratch> kept = OUTERMOST.get();
    Scratch scratch = kept == null ? null : kept.get();
    if (scratch == null) {
      scratch = new Scratch();
      OUTERMOST.set(new WeakReference<>(scratch));
    }
    while (scratch.borrowed) {
      if (scratch.inner == null) {
        scratch.inner = new Scratch();
      }
      scratch = scratch.inner;
    }
    scratch.borrowed = true;
    return scratch;
  }

  @Override
  public void close() {
    borrowed = false;
  }
}
