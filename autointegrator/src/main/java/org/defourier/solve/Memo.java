package org.defourier.solve;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.defourier.sample.Sample;
import org.defourier.sample.Sampler;

/** The samples of one request, kept so that its parts never pay twice for a point. */
final class Memo {
  private final Sampler sampler;
  private final Map<Double, Sample> known = new LinkedHashMap<>();

  Memo(Sampler sampler) {
    this.sampler = sampler;
  }

  /** Returns f at each x. */
  Sample[] at(double[] x) {
    Set<Double> missing = new LinkedHashSet<>();
    for (double point : x) {
      if (!known.containsKey(point)) {
        missing.add(point);
      }
    }
    double[] fresh = missing.stream().mapToDouble(Double::doubleValue).toArray();
    double[][] values = sampler.sample(fresh);
    for (int i = 0; i < fresh.length; i++) {
      known.put(fresh[i], Sample.of(fresh[i], values, i));
    }
    return Arrays.stream(x).mapToObj(known::get).toArray(Sample[]::new);
  }

  /** Returns every sample so far. */
  List<Sample> samples() {
    return List.copyOf(known.values());
  }
}
