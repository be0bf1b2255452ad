package org.defourier.split;

import java.util.Comparator;
import java.util.List;
import org.defourier.panel.Panel;
import org.defourier.panel.Panels;
import org.defourier.sample.Sample;

/**
 * The tail of an f that oscillates for ever. Every wave must be sampled, so the horizon starts near
 * and moves out in small steps. The window's error falls like a Gaussian in the number of beats
 * between f and the kernel that it spans.
 */
final class Waves {
  private static final double STEP = 1.5;

  /** Fewer turning points than this do not measure a frequency. */
  private static final int ENOUGH_TURNS = 24;

  /** At ω = 0 the horizon of an f that decays slowly starts this many octaves out, at most. */
  private static final int DEEPEST_RETREAT = 600;

  /** A steady wave turns twice as often in each octave as in the one before, give or take this. */
  private static final double DRIFT = 0.2;

  private Waves() {}

  /** Moves the horizon in, until a few waves lie inside it. */
  static void retreat(Tail tail) {
    double start = tail.horizon() / 16;
    double distance = start;
    double least = Layout.atLeastShortest(tail.arm, Math.scalb(distance, -DEEPEST_RETREAT)) * 16;
    while (distance > 4 * least) {
      Panel panel =
          Panels.closed(
              tail.arm, tail.arm.point(distance / 2), tail.arm.point(distance), List.of());
      // Among many waves, the nodes of one panel may look calm by chance, but not quiet.
      if (!panel.isWavy()
          && (panel.isQuiet() || (distance == start && !Panels.doubled(panel).isWavy()))) {
        break;
      }
      distance /= 4;
    }
    // If there are no waves just inside, the trouble may be one feature, which must be passed.
    tail.moveTo(Math.max(distance, least), distance == start);
  }

  /** Moves the horizon out, with panels as wide as those that sufficed before it. */
  static void march(Tail tail, Mesh mesh) {
    double horizon = tail.horizon();
    double width = 0;
    for (Panel panel : mesh.between(tail.arm, horizon / STEP, horizon)) {
      width = Math.max(width, panel.affordableWidth());
    }
    tail.extend(mesh, STEP * horizon, (int) Math.ceil((STEP - 1) * horizon / width - 0.01));
  }

  /** Returns whether the frequency of f may be drifting toward a band, where it would resonate. */
  static boolean driftsToward(Tail tail, double lowOmega, double highOmega) {
    double horizon = tail.horizon();
    int before = turns(tail.samplesBetween(horizon / 4, horizon / 2));
    int now = turns(tail.samplesBetween(horizon / 2, horizon));
    double frequency = 2 * Math.PI * now / horizon;
    if (now < ENOUGH_TURNS) {
      return highOmega > 0 && tail.hasRetreated();
    }
    return now > (2 + DRIFT) * before + 3
        ? frequency < 2 * highOmega
        : now < (2 - DRIFT) * before - 3 && frequency > lowOmega / 2;
  }

  private static int turns(List<Sample> samples) {
    samples.sort(Comparator.comparingDouble(Sample::x));
    int turns = 0;
    double slope = 0;
    for (int i = 1; i < samples.size(); i++) {
      Sample a = samples.get(i - 1);
      Sample b = samples.get(i);
      double next = Math.signum(b.real() + b.imaginary() - a.real() - a.imaginary());
      turns += next * slope < 0 ? 1 : 0;
      slope = next == 0 ? slope : next;
    }
    return turns;
  }
}
