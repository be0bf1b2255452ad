package org.defourier.select;

import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.Kernel;
import org.defourier.api.Rule;
import org.defourier.api.TrapezoidalRule;
import org.defourier.maths.Scratch;

/** One rule of the ladder, with tails as long as any f could need. The arrays are never changed. */
final class Rung {
  /** Below the phase 2^this, x or a power of x may leave the range of doubles. */
  private static final int LEAST_OCTAVE = -500;

  /** No rule reaches the phase 2^this. */
  private static final int LAST_OCTAVE = 12;

  /** Beyond the node with this φ(ξ) − ξ, not even a growing f has a term that counts. */
  private static final double LEAST_EXCESS = 1e-28;

  /** The rules see what lies at weights above this as well as the scout does. */
  private static final double SIGHTED_WEIGHT = 0.05;

  final double h;

  /** The index of node j = 0. */
  final int centre;

  /** The nodes, as values of ωx. */
  final double[] phases;

  final double[] log2Phases;
  final double[] weights;

  /** The weights of the ladder's second integral, that of f(x) ln(ωx). */
  final double[] logWeights;

  /** The sum of the weights before each node. */
  final double[] weightsBefore;

  final double[] logWeightsBefore;

  /** The index of the last node at which this rule sees a feature of f. */
  final int lastSighted;

  /** The index of the first node in or beyond each octave of the phase. */
  private final short[] octaveStarts = new short[LAST_OCTAVE - LEAST_OCTAVE + 1];

  Rung(DeTransform transform, Kernel kernel, double h) {
    this.h = h;
    Rule longest = longest(transform.map(h), h);
    TrapezoidalRule rule = TrapezoidalRule.compute(transform, kernel, longest);
    centre = longest.m();
    int size = longest.size();
    phases = new double[size];
    log2Phases = new double[size];
    weights = new double[size];
    logWeights = new double[size];
    weightsBefore = new double[size + 1];
    logWeightsBefore = new double[size + 1];
    int sighted = centre;
    for (int i = 0; i < size; i++) {
      phases[i] = rule.node(i - centre);
      weights[i] = rule.weight(i - centre);
      log2Phases[i] = Math.log(phases[i]) / Math.log(2);
      logWeights[i] = weights[i] * Math.log(phases[i]);
      weightsBefore[i + 1] = weightsBefore[i] + weights[i];
      logWeightsBefore[i + 1] = logWeightsBefore[i] + logWeights[i];
      sighted = Math.abs(weights[i]) > SIGHTED_WEIGHT ? i : sighted;
    }
    lastSighted = sighted;
    short start = 0;
    for (int i = 0; i < octaveStarts.length; i++) {
      while (start < size - 1 && Math.getExponent(phases[start]) < LEAST_OCTAVE + i) {
        start++;
      }
      octaveStarts[i] = start;
    }
  }

  private static Rule longest(DeMap map, double h) {
    int most = Scratch.LENGTH / 2 - 1;
    int m = 2;
    int n = 2;
    while (m < most && Math.getExponent(map.value(-(m + 2) * h)) >= LEAST_OCTAVE) {
      m++;
    }
    while (n < most && map.excess(n * h) > LEAST_EXCESS) {
      n++;
    }
    return new Rule(h, m, n);
  }

  /** Returns the phase up to which this rule sees a feature of f. */
  double sight() {
    return phases[lastSighted];
  }

  /** Returns the index of the first node at or beyond the phase 2^octave, or of the last node. */
  int indexAtOctave(int octave) {
    return octaveStarts[Math.max(0, Math.min(octave, LAST_OCTAVE) - LEAST_OCTAVE)];
  }

  /** Returns the index of the first node at or beyond a phase, or else of the last node. */
  int indexAt(double phase) {
    int index = indexAtOctave(Math.getExponent(phase));
    while (index < phases.length - 1 && phases[index] < phase) {
      index++;
    }
    return index;
  }

  /** Returns the first index, from a start on, at which an f of a level has terms below a cut. */
  int reach(int start, double level, double cut) {
    int end = start;
    while (end < weights.length && Math.abs(weights[end]) * level > cut) {
      end++;
    }
    return end;
  }
}
