package org.defourier.tail;

import static org.defourier.tail.TailTuning.*;

import java.util.ArrayList;
import java.util.List;
import org.defourier.panel.Allowance;
import org.defourier.panel.LinearSegment;
import org.defourier.panel.LogSegment;
import org.defourier.panel.Panel;
import org.defourier.panel.Segment;
import org.defourier.transform.Expansion;
import org.defourier.transform.FilonSum;
import org.jspecify.annotations.Nullable;

/**
 * The tail of an f that oscillates for ever. Smooth {@link Windows} fade it out. Every wave must be
 * sampled, so the horizon starts near, and moves out in small steps until the windows have a limit.
 */
final class OscillatingTail extends Tail {
  private final FarSamples far;

  /** Where f was first found to oscillate. */
  private final double sighting;

  /** The least horizon that will do. */
  private final double least;

  /** The windows of these panels, which are slow to build. */
  private record Built(List<Panel> panels, Expansion expansion) {}

  private @Nullable Built built;

  /** Starts again in the place of a tail whose guard has met waves. */
  OscillatingTail(Tail before, FarSamples far) {
    super(before.holes, before.ray);
    this.far = far;
    sighting = before.horizon;
    mesh.markOscillating();
    horizon = retreat();
    // If there are no waves just inside, the trouble may be one feature, which must be passed.
    least = horizon >= sighting / GUARD ? 2 * sighting : 4 * horizon;
    cover(mesh.band.still(0));
  }

  /** Returns a horizon with only a few waves inside it. */
  private double retreat() {
    double start = sighting / GUARD;
    double nearest = 16 * Math.max(shortest(ray), Math.scalb(start, -DEEPEST_RETREAT));
    double distance = start;
    while (distance >= 4 * nearest && sampleForWaves(distance, distance == start)) {
      distance /= 4;
    }
    return distance;
  }

  private boolean sampleForWaves(double distance, boolean lookTwice) {
    Segment segment = LogSegment.of(ray, distance / 2, 1, false);
    if (mesh.lattice.count(segment) > 2) {
      return true;
    }
    Panel panel = mesh.sample(segment, segment.firstDegree(), false);
    // Among many waves, the nodes of one panel may look calm by chance, but not quiet.
    return isWavy(panel) || !(panel.isQuiet() || (lookTwice && !isWavy(mesh.doubled(panel))));
  }

  private static boolean isWavy(Panel panel) {
    return panel.grade != Panel.Grade.NOISY && panel.isWavy();
  }

  @Override
  public Tail lookForWaves(Allowance allowed) {
    return this;
  }

  @Override
  public boolean advance(List<Allowance> allowances) {
    if (!findReasonToGoOn(Allowance.negligible(allowances)) && hasLimit(allowances)) {
      return false;
    }
    march();
    return true;
  }

  /** Looks ahead, and says if the waves must be followed further, whatever the windows say. */
  private boolean findReasonToGoOn(double negligible) {
    boolean curious =
        mesh.band.lowest() * horizon < FIRST_HORIZON
            && mesh.samples.count() < SAMPLES_TO_HORIZON
            && mesh.lattice.periodic().isEmpty();
    return horizon < least
        || curious
        || mesh.band.lowest() * horizon < mesh.band.envelope().settled()
        || !Windows.haveRoom(mesh, ray, horizon)
        || driftsTowardTheBand()
        // Faint waves on a plateau look like the noise of cancellation, so that is no excuse.
        || far.findRise(horizon, negligible, false)
        || far.findAbruptEnd(horizon, negligible);
  }

  private boolean hasLimit(List<Allowance> allowances) {
    if (mesh.band.lowest() < mesh.band.highest() && mesh.samples.count() > SAMPLES_FOR_SWEEP) {
      return true;
    }
    Expansion added = new Expansion(mesh.sign, List.of(), expansion().steps());
    FilonSum steps = new FilonSum(mesh.band.kernel(), List.of(added));
    for (Allowance allowed : allowances) {
      var limit = steps.at(allowed.goal().omega(), allowed.errors().rounding());
      boolean turned = allowed.omega() == 0 || allowed.omega() >= turningFrequency();
      if (limit.error() > allowed.windows()
          && !(limit.diverges() && turned && staysAboveInverse())) {
        return false;
      }
    }
    return true;
  }

  /** Windows on the first tread of a staircase see no decay, but the far samples do. */
  private boolean staysAboveInverse() {
    return far.farthest(horizon, -1) >= LATE_DECAY * far.largest(horizon / 2, horizon);
  }

  /** Until the kernel has turned many times, the mean of any f seems in step with it. */
  @Override
  public double turningFrequency() {
    return FIRST_HORIZON / 4 / horizon;
  }

  /** Moves the horizon out, with panels as wide as those that sufficed before it. */
  private void march() {
    double next = horizon * Windows.RATIO;
    double low = ray.point(horizon);
    Segment all = new LinearSegment(low, ray.point(next));
    List<Panel> panels = new ArrayList<>(mesh.panels());
    if (mesh.lattice.count(all) > 0) {
      panels.addAll(mesh.sample(mesh.lattice.cells(all, MOST_CELLS), false));
    } else {
      double width = 0;
      for (Panel panel :
          panels.subList(mesh.indexOf(ray.point(horizon / Windows.RATIO)), panels.size())) {
        width =
            Math.max(
                width, panel.segment.width() * all.highestDegree() / Math.max(16, panel.degree()));
      }
      int count = (int) Math.ceil(all.width() / width - 0.01);
      for (int i = 1; i <= Math.max(1, count); i++) {
        double high = i >= count ? all.high() : all.low() + all.width() * i / count;
        panels.add(mesh.sample(new LinearSegment(low, high), count > 1 ? 32 : 16, false));
        low = high;
      }
    }
    mesh.setPanels(panels);
    horizon = next;
  }

  /**
   * Returns whether the frequency of f may be drifting toward the band, where it would resonate.
   */
  private boolean driftsTowardTheBand() {
    int before = turns(horizon / 4, horizon / 2);
    int now = turns(horizon / 2, horizon);
    if (now < ENOUGH_TURNS) {
      // A staircase has no turning points, but its corners show a steady frequency.
      double corners = mesh.lattice.count(LogSegment.of(ray, horizon / 2, 1, false));
      return mesh.band.highest() > 0 && horizon < sighting && corners < ENOUGH_TURNS;
    }
    double frequency = 2 * Math.PI * now / horizon;
    return now > (2 + DRIFT) * before + 3
        ? frequency < 2 * mesh.band.highest()
        : now < (2 - DRIFT) * before - 3 && frequency > mesh.band.lowest() / 2;
  }

  /** Counts the turning points of f at the nodes between two distances. */
  private int turns(double inner, double outer) {
    int turns = 0;
    double slope = 0;
    for (int p = Math.max(0, mesh.indexOf(ray.point(inner)));
        p <= mesh.indexOf(ray.point(outer));
        p++) {
      Panel panel = mesh.panels().get(p);
      double[] x = panel.nodes();
      for (int j = 1; j < x.length; j++) {
        double change = 0;
        for (double[] y : panel.series.values) {
          change += y[j] - y[j - 1];
        }
        if (change != 0 && ray.distance(x[j]) > inner && ray.distance(x[j]) <= outer) {
          turns += change * slope < 0 ? 1 : 0;
          slope = Math.signum(change);
        }
      }
    }
    return turns;
  }

  @Override
  public Expansion expansion() {
    if (built == null || !built.panels.equals(mesh.panels())) {
      built = new Built(mesh.panels(), Windows.expand(mesh, ray, horizon));
    }
    return built.expansion;
  }

  /** A wave that does not decay still has an integral if it turns ever faster, as cos(x²) does. */
  @Override
  public boolean persists() {
    double level = far.largest(horizon / 2, horizon);
    double growth = level / far.largest(horizon / 4, horizon / 2);
    double quickening = turns(horizon / 2, horizon) / (2.0 * turns(horizon / 4, horizon / 2));
    return far.farthest(horizon, mesh.band.envelope().decay()) > 0.2 * level
        && !(growth < 0.9 * quickening && quickening > 1.1);
  }
}
