package org.defourier.panel;

import static org.defourier.panel.PanelTuning.*;

import java.util.List;
import java.util.function.DoubleFunction;
import org.defourier.sample.Curve;
import org.defourier.verdict.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * The error of a fit at one frequency, by cause.
 *
 * @param mass the size of the integral, before cancellation
 * @param misfit what more samples would reduce
 * @param detail the same, of the panels with small detail all over
 * @param rounding what the noise in f and our own arithmetic add
 * @param stuck the misfit of panels that are too narrow to improve
 * @param limit what to blame for the last two, if not our arithmetic
 */
public record Errors(
    double mass,
    double misfit,
    double detail,
    double rounding,
    double stuck,
    @Nullable Obstacle limit) {
  static final Errors NONE = new Errors(0, 0, 0, 0, 0, null);

  /**
   * Adds up the panels of a curve.
   *
   * @param heedsDetail whether a panel with small detail counts as such, and not as a rough one
   */
  static Errors of(Band band, Curve curve, List<Panel> panels, double omega, boolean heedsDetail) {
    double mass = 0;
    double misfit = 0;
    double detail = 0;
    double averaged = 0;
    double stuck = 0;
    double slips = 0;
    double lopsided = 0;
    // Noise adds in squares, whose sum is at most the loudest times the plain sum.
    double loudest = 0;
    double noises = 0;
    Panel noisiest = null;
    Panel worstStuck = null;
    // The errors of inner integrals may all have one sign, so they add as they are.
    double stated = 0;
    Panel worstStated = null;
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      double weight = panel.weight(band, omega);
      mass += panel.series.mean * weight;
      slips += panel.slip == 0 ? 0 : panel.slip * band.bound(omega, panel.low, panel.high);
      if (panel.origin.stated() > 0) {
        worstStated = panel.origin.stated() * weight > stated / 2 ? panel : worstStated;
        stated += panel.origin.stated() * weight;
      }
      if (!panel.resonates() && panel.isLopsided(band, omega)) {
        lopsided += panel.series.mean * weight;
        misfit += panel.misfit(band, omega);
        continue;
      }
      double noise = panel.noise * weight;
      noises += noise;
      if (noise > loudest) {
        loudest = noise;
        noisiest = panel;
      }
      double own = panel.resonates() ? panel.misfit(band, omega) : panel.misfit * weight;
      if (!panel.canImprove()) {
        worstStuck = own > stuck / 2 ? panel : worstStuck;
        stuck += own;
      } else if (heedsDetail && panel.averages(omega)) {
        averaged = Math.hypot(averaged, own);
      } else if (heedsDetail && panel.grade == Panel.Grade.DETAILED) {
        detail += own;
      } else {
        misfit += own;
      }
    }
    double rounding =
        band.rounding() * (mass - lopsided)
            + slips
            + stated
            + NOISE_MARGIN * Math.sqrt(loudest) * Math.sqrt(noises);
    Obstacle limit = null;
    if (worstStuck != null && stuck > rounding) {
      Segment segment = worstStuck.segment;
      double x = segment.beside(1) == null ? segment.low() : segment.high();
      limit = Obstacle.unresolved(curve.place(x));
    } else if (worstStated != null && stated > rounding / 4) {
      double x = worstStated.low + worstStated.segment.width() / 2;
      double size = worstStated.origin.stated() / worstStated.segment.damping(x);
      limit = Obstacle.innerErrors(curve.place(x), size);
    } else if (noisiest != null && noisiest.origin.noise() > NOTABLE_NOISE * noisiest.series.size) {
      double x = noisiest.segment.low() + noisiest.segment.width() / 2;
      double size = noisiest.origin.noise() / noisiest.segment.damping(x);
      limit = Obstacle.noise(curve.place(x), size);
    }
    return new Errors(mass, misfit, detail + averaged, rounding, stuck, limit);
  }

  /** Returns the sum of some errors at an ω of either sign. */
  public static Errors sum(List<DoubleFunction<Errors>> sources, double omega) {
    Errors sum = NONE;
    for (int i = 0; i < sources.size(); i++) {
      sum = sum.plus(sources.get(i).apply(Math.abs(omega)));
    }
    return sum;
  }

  private Errors plus(Errors other) {
    if (mass == 0 && total() == 0) {
      return other;
    }
    return new Errors(
        mass + other.mass,
        misfit + other.misfit,
        detail + other.detail,
        rounding + other.rounding,
        stuck + other.stuck,
        other.floor() > floor() ? other.limit : limit);
  }

  /** Returns the error that no more samples would reduce. */
  public double floor() {
    return rounding + stuck;
  }

  /** Returns whether much of the error is such, so that no fit would do far better. */
  public boolean isAtFloor() {
    return floor() > total() / 3;
  }

  /** Returns the whole error. */
  public double total() {
    return misfit + detail + floor();
  }
}
