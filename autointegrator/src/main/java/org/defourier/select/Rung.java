package org.defourier.select;

import static org.defourier.select.SelectTuning.*;

import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.Rule;
import org.defourier.api.internal.Analytic;
import org.defourier.bessel.FadedRule;
import org.defourier.maths.Scratch;
import org.defourier.transform.Envelope;

/** One rule of the ladder, with tails as long as any f could need. The arrays are never changed. */
final class Rung {
  /** Below the phase 2^this, x or a power of x may leave the range of doubles. */
  private static final int LEAST_OCTAVE = -500;

  /** No rule reaches the phase 2^this. */
  private static final int LAST_OCTAVE = 12;

  final double h;

  /** The kernel goes as this power of the phase next to 0. */
  final double growth;

  /** The index of node j = 0. */
  final int centre;

  /** The nodes, as values of ωx. */
  final double[] phases;

  final double[] log2Phases;
  final double[] weights;

  /** The largest |weight| from each node on. A faded weight may pass through 0 on its way down. */
  private final double[] weightsAhead;

  /** The weights of the ladder's second integral, that of f(x) ln(ωx). */
  final double[] logWeights;

  /** The sum of the weights before each node. */
  final double[] weightsBefore;

  final double[] logWeightsBefore;

  /** The index of the last node at which this rule sees a feature of f. */
  final int lastSighted;

  /**
   * The most that an f of size 1 can add from beyond the {@link #sight}, if it is {@link Analytic}
   * there. The path then turns off the axis, to where the kernel dies as exp(−phase × sin angle).
   */
  final double unseen;

  /** The index of the first node in or beyond each octave of the phase. */
  private final short[] octaveStarts = new short[LAST_OCTAVE - LEAST_OCTAVE + 1];

  Rung(DeTransform transform, AnyKernel kernel, double h) {
    this.h = h;
    growth = Envelope.of(kernel).order();
    DeMap map = transform.map(h);
    Rule longest = longest(kernel, map, h);
    Nodes nodes = Nodes.compute(transform, kernel, longest);
    centre = longest.m();
    int size = longest.size();
    phases = nodes.phases();
    log2Phases = new double[size];
    weights = nodes.weights();
    logWeights = new double[size];
    weightsBefore = new double[size + 1];
    logWeightsBefore = new double[size + 1];
    for (int i = 0; i < size; i++) {
      log2Phases[i] = Math.log(phases[i]) / Math.log(2);
      logWeights[i] = weights[i] * Math.log(phases[i]);
      weightsBefore[i + 1] = weightsBefore[i] + weights[i];
      logWeightsBefore[i + 1] = logWeightsBefore[i] + logWeights[i];
    }
    weightsAhead = new double[size + 1];
    for (int i = size - 1; i >= 0; i--) {
      weightsAhead[i] = Math.max(weightsAhead[i + 1], Math.abs(weights[i]));
    }
    int sighted = longest.n();
    while (sighted > 0 && !sees(map, (sighted + nodes.shift) * h)) {
      sighted--;
    }
    lastSighted = centre + sighted;
    double damping = Math.sin(Analytic.ANGLE);
    unseen = Math.exp(-damping * phases[lastSighted]) / damping;
    short start = 0;
    for (int i = 0; i < octaveStarts.length; i++) {
      while (start < size - 1 && Math.getExponent(phases[start]) < LEAST_OCTAVE + i) {
        start++;
      }
      octaveStarts[i] = start;
    }
  }

  /**
   * Returns whether a node is still far enough from a zero of the wave to weigh what lies there.
   */
  private boolean sees(DeMap map, double xi) {
    double wave = Math.sin(Math.PI / h * map.excess(xi));
    return Math.abs(Math.PI * wave * map.derivative(xi)) > SIGHTED_WEIGHT;
  }

  private static Rule longest(AnyKernel kernel, DeMap map, double h) {
    int most = Scratch.LENGTH / 2 - 1;
    int m = 2;
    int n = kernel instanceof BesselKernel bessel ? new FadedRule(bessel, map, h).lastOpen() : 2;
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
    while (end < weights.length && weightsAhead[end] * level > cut) {
      end++;
    }
    return end;
  }
}
