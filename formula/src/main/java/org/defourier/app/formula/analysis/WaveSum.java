package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.SAME_ULPS;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.Op;

/** A sum of envelopes times carriers exp(icx). Immutable. */
final class WaveSum {

  private final Graph graph;
  private final NavigableMap<Double, Subterm> envelopes = new TreeMap<>();

  private WaveSum(Graph graph) {
    this.graph = graph;
  }

  static WaveSum of(Graph graph, double frequency, Subterm envelope) {
    WaveSum wave = new WaveSum(graph);
    wave.envelopes.put(frequency + 0.0, envelope);
    return wave;
  }

  /** Returns the envelope of each frequency, ascending. */
  NavigableMap<Double, Subterm> envelopes() {
    return envelopes;
  }

  int size() {
    return envelopes.size();
  }

  /** Returns the greatest |c|. */
  double fastest() {
    return Math.max(-envelopes.firstKey(), envelopes.lastKey());
  }

  WaveSum plus(WaveSum other) {
    WaveSum sum = new WaveSum(graph);
    sum.envelopes.putAll(envelopes);
    other.envelopes.forEach((c, envelope) -> sum.add(c, Math.abs(c), envelope));
    return sum;
  }

  WaveSum times(WaveSum other) {
    WaveSum product = new WaveSum(graph);
    for (Map.Entry<Double, Subterm> u : envelopes.entrySet()) {
      for (Map.Entry<Double, Subterm> v : other.envelopes.entrySet()) {
        double scale = Math.max(Math.abs(u.getKey()), Math.abs(v.getKey()));
        product.add(u.getKey() + v.getKey(), scale, graph.times(u.getValue(), v.getValue()));
      }
    }
    return product;
  }

  WaveSum times(double re, double im) {
    return map(envelope -> graph.times(envelope, Complex.ofCartesian(re, im)));
  }

  WaveSum conjugate() {
    WaveSum conjugate = new WaveSum(graph);
    envelopes.forEach(
        (c, u) -> conjugate.envelopes.put(0 - c, u.shape.real() ? u : graph.apply(Op.CONJ, u)));
    return conjugate;
  }

  WaveSum realPart() {
    return plus(conjugate()).times(0.5, 0);
  }

  /** Returns the sum with the same carriers and other envelopes. */
  WaveSum map(UnaryOperator<Subterm> change) {
    WaveSum changed = new WaveSum(graph);
    envelopes.forEach((c, envelope) -> changed.envelopes.put(c, change.apply(envelope)));
    return changed;
  }

  /** Adds a wave whose frequency was computed from others of the given size. */
  private void add(double frequency, double scale, Subterm envelope) {
    double slack = SAME_ULPS * Math.ulp(scale);
    double c = Math.abs(frequency) <= slack ? 0 : frequency;
    Double near = envelopes.ceilingKey(c - slack);
    envelopes.merge(near != null && near <= c + slack ? near : c, envelope, graph::plus);
  }
}
