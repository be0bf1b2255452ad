package org.defourier.sample;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** A function of x that is called once at each point, however many threads ask for it. */
final class CallOnce<T> {
  /** It keeps no more numbers than these, about 100 MB, and calls f again for any others. */
  private static final int MOST_NUMBERS = 4_000_000;

  /** What a point costs to keep besides its values, in numbers. */
  private static final int OVERHEAD = 8;

  private final Function<double[], List<T>> f;
  private final int mostPoints;
  private final Map<Double, CompletableFuture<T>> known = new ConcurrentHashMap<>();
  private final AtomicLong calls = new AtomicLong();

  /** Takes an f of many points, whose value at each holds so many numbers. */
  CallOnce(int numbers, Function<double[], List<T>> f) {
    this.f = f;
    mostPoints = MOST_NUMBERS / (numbers + OVERHEAD);
  }

  /** Returns the values at the first points of an array. f gets the new ones in one call. */
  List<T> at(double[] x, int count) {
    List<CompletableFuture<T>> all = new ArrayList<>(count);
    List<CompletableFuture<T>> own = new ArrayList<>();
    double[] fresh = new double[count];
    for (int i = 0; i < count; i++) {
      CompletableFuture<T> value = new CompletableFuture<>();
      CompletableFuture<T> earlier =
          known.size() < mostPoints ? known.putIfAbsent(x[i], value) : known.get(x[i]);
      if (earlier == null) {
        fresh[own.size()] = x[i];
        own.add(value);
      }
      all.add(earlier == null ? value : earlier);
    }
    if (!own.isEmpty()) {
      compute(Arrays.copyOf(fresh, own.size()), own);
    }
    return all.stream().map(CallOnce::await).toList();
  }

  private void compute(double[] x, List<CompletableFuture<T>> values) {
    calls.addAndGet(x.length);
    try {
      List<T> computed = f.apply(x);
      for (int i = 0; i < x.length; i++) {
        values.get(i).complete(computed.get(i));
      }
    } catch (Throwable thrown) {
      values.forEach(value -> value.completeExceptionally(thrown));
      throw thrown;
    }
  }

  /** What f threw on another thread comes out here as itself too. */
  private static <T> T await(CompletableFuture<T> value) {
    try {
      return value.join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(e.getCause() == null ? e : e.getCause());
      throw e;
    }
  }

  long calls() {
    return calls.get();
  }
}
