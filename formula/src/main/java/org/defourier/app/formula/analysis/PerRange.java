package org.defourier.app.formula.analysis;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Computes something for a range, and keeps the last, which serves a whole sweep. Thread-safe. */
final class PerRange<T> {
  private record Entry<T>(Interval range, T value) {}

  private final Function<Interval, T> compute;
  private volatile @Nullable Entry<T> last;

  PerRange(Function<Interval, T> compute) {
    this.compute = compute;
  }

  T get(double from, double to) {
    Entry<T> entry = last;
    if (entry == null || entry.range.from() != from || entry.range.to() != to) {
      Interval range = new Interval(from, to);
      entry = new Entry<>(range, compute.apply(range));
      last = entry;
    }
    return entry.value;
  }
}
