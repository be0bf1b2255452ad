package org.defourier.verdict;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some of the rows of a sweep, as ascending indices. Immutable. */
public final class Rows {
  /** No rows. */
  public static final Rows NONE = new Rows(0, null);

  private static final Rows FIRST = new Rows(1, null);

  private final int size;

  /** Null for 0, 1, 2 and so on, of which there may be millions. */
  private final int @Nullable [] indices;

  private Rows(int size, int @Nullable [] indices) {
    this.size = size;
    this.indices = indices;
  }

  /** Returns the rows from 0 up to a count. */
  public static Rows all(int count) {
    return count == 1 ? FIRST : new Rows(count, null);
  }

  /** Returns these rows, which must ascend. It keeps the array. */
  public static Rows of(int... indices) {
    return new Rows(indices.length, indices);
  }

  /** Returns how many there are. */
  public int size() {
    return size;
  }

  /** Returns whether there are none. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the index of the i-th. */
  public int get(int i) {
    return indices == null ? i : indices[i];
  }

  /** Returns the indices. */
  public IntStream stream() {
    return indices == null ? IntStream.range(0, size) : Arrays.stream(indices);
  }

  /** Returns those whose index passes a test. */
  public Rows where(IntPredicate test) {
    // Every integral asks this, and mostly no row passes: a stream would cost as much as a rule.
    int[] kept = null;
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (test.test(get(i))) {
        kept = kept == null ? new int[size - i] : kept;
        kept[count++] = get(i);
      }
    }
    return kept == null ? NONE : of(Arrays.copyOf(kept, count));
  }

  /** Returns some of these, which are given by their positions among them. */
  public Rows at(Rows positions) {
    if (positions.isEmpty()) {
      return NONE;
    }
    return positions.size == size ? this : of(positions.stream().map(this::get).toArray());
  }

  /** Returns the entries of a column in these rows: the column itself, if they are all of it. */
  public double[] in(double[] column) {
    return size == column.length ? column : stream().mapToDouble(row -> column[row]).toArray();
  }
}
