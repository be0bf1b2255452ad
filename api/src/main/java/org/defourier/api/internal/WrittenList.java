package org.defourier.api.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Numbers, perhaps millions, that are held as doubles. Each is spelt out only when asked for. */
public final class WrittenList extends AbstractList<Number> implements RandomAccess {
  private final double[] values;

  /** Null if the doubles stand for themselves. */
  private final @Nullable IntFunction<Number> written;

  /** Keeps the array, which must not change. */
  public WrittenList(double[] values, @Nullable IntFunction<Number> written) {
    this.values = values;
    this.written = written;
  }

  /** Returns doubles that stand for themselves. It keeps the array, which must not change. */
  public static WrittenList of(double... values) {
    return new WrittenList(values, null);
  }

  /** Returns an immutable list with the same numbers. */
  public static WrittenList copyOf(List<? extends Number> numbers) {
    if (numbers instanceof WrittenList same) {
      return same;
    }
    List<Number> copy = List.copyOf(numbers);
    return new WrittenList(copy.stream().mapToDouble(Number::doubleValue).toArray(), copy::get);
  }

  /** Returns the array of the doubles, which must not be changed. */
  public double[] doubles() {
    return values;
  }

  @Override
  public Number get(int index) {
    return written == null ? Double.valueOf(values[index]) : written.apply(index);
  }

  @Override
  public int size() {
    return values.length;
  }
}
