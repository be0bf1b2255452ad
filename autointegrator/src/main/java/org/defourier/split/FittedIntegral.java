package org.defourier.split;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.defourier.filon.Octave;
import org.defourier.panel.Panel;
import org.defourier.sample.Failure;
import org.defourier.sample.Messages;
import org.jspecify.annotations.Nullable;

/** The integral of a finished fit, at any frequency of its band. Immutable and thread-safe. */
public final class FittedIntegral {
  /**
   * The error of the panels at one frequency.
   *
   * @param error its size
   * @param atFloor whether much of it is rounding, so that no fit would do far better
   */
  public record Accuracy(double error, boolean atFloor) {}

  /** Waves are also faded out at these shares of the horizon, to see if the window matters. */
  private static final double[] EARLIER = {0.8, 0.64};

  /** A value that creeps like 1/horizon has several times its last steps still to go. */
  private static final double WINDOW_MARGIN = 10;

  /** Steps that keep more than this share of their size add up without bound. */
  private static final double UNDIMINISHED = 0.999;

  /** The phase from which on a window removes most of a smooth f's tail. */
  private static final double FEW_TURNS = 100;

  private final List<Panel> panels;
  private final Spectrum spectrum;
  private final List<Spectrum> earlier = new ArrayList<>();
  private final double neglected;
  private final boolean abelSum;
  private final boolean allZero;

  private final Kernel kernel;
  private final double highest;

  /** The windows one step before the {@link #EARLIER} ones. */
  private final List<Window> earliestWindows;

  /**
   * @param tails the tails that need a window
   * @param neglected the error of all that the fit has left out
   */
  FittedIntegral(
      Kernel kernel, Mesh mesh, List<Tail> tails, boolean wavy, double highest, double neglected) {
    this.neglected = neglected;
    panels = List.copyOf(mesh.panels());
    spectrum = new Spectrum(kernel, panels, windows(tails, 1), highest);
    for (int i = 0; wavy && i < EARLIER.length; i++) {
      earlier.add(new Spectrum(kernel, panels, windows(tails, EARLIER[i]), highest));
    }
    this.kernel = kernel;
    this.highest = highest;
    earliestWindows = windows(tails, EARLIER[0] * EARLIER[1]);
    boolean abel = false;
    for (Tail tail : tails) {
      abel |= tail.persists(wavy);
    }
    abelSum = abel;
    allZero = mesh.errors(highest).mass() == 0;
  }

  private static List<Window> windows(List<Tail> tails, double share) {
    List<Window> windows = new ArrayList<>();
    for (Tail tail : tails) {
      windows.add(new Window(tail.arm, share * tail.horizon()));
    }
    return windows;
  }

  /** Returns the integral. */
  public Complex value(double omega) {
    return spectrum.at(omega);
  }

  /** Returns the integral at each frequency of an octave, times a sign. */
  public Complex[] values(Octave octave, double sign) {
    return spectrum.at(octave, sign);
  }

  /** Returns how far from 0 the fit has detail fine enough to resonate with the kernel. */
  public double reach(double omega) {
    return spectrum.reach(omega);
  }

  /** Returns the error of the panels. It varies slowly with ω. */
  public Accuracy accuracy(double omega) {
    Errors errors = Errors.of(panels, Math.abs(omega));
    double error = errors.total() + neglected;
    return new Accuracy(error, errors.rounding() > error / 3);
  }

  /** Returns the failure to report, if panels too narrow to improve outweigh the rounding. */
  @Nullable Failure obstacle(double omega) {
    Errors errors = Errors.of(panels, Math.abs(omega));
    Panel stuck = errors.worstStuck();
    if (stuck == null || errors.stuck() <= errors.rounding()) {
      return null;
    }
    return Failure.notConverged(
        "f cannot be resolved near x = "
            + Failure.place(stuck.chart().curve().place(stuck.chart().nearEnd()))
            + ", and the integral may not exist. If it does, loosen the tolerance, or shift that"
            + " point to 0.");
  }

  /** Returns what to report when the budget has run out, in view of how the value still moves. */
  Failure diagnose(double omega, Failure budget) {
    // Until the kernel has turned a few times, the mean of any f seems in step with it.
    if (!isWavy() || (omega != 0 && Math.abs(omega) * earliestWindows.get(0).end() < FEW_TURNS)) {
      return budget;
    }
    Complex middle = earlier.get(0).at(omega);
    Complex step = value(omega).subtract(middle);
    Complex early = earlier.get(1).at(omega);
    Complex earliest = new Spectrum(kernel, panels, earliestWindows, highest).at(omega);
    Complex ratio = step.divide(middle.subtract(early));
    Complex ratioBefore = middle.subtract(early).divide(early.subtract(earliest));
    // Only a power of the horizon takes steps in a steady ratio.
    if (!(step.abs() > accuracy(omega).error()
        && ratio.subtract(ratioBefore).abs() < 0.01
        && ratio.real() > 0)) {
      return budget;
    }
    double place =
        Math.copySign(
            Double.POSITIVE_INFINITY,
            earliestWindows.get(earliestWindows.size() - 1).arm().direction());
    return ratio.abs() > UNDIMINISHED
        ? Failure.divergent(place, "f oscillates in step with the kernel, and decays too slowly")
        : Failure.notConverged(
            "f oscillates in step with the kernel, so its tail adds up too slowly for the budget."
                + " Loosen the tolerance, or expand the product and integrate its terms apart.");
  }

  /** Returns whether f oscillates for ever, so that there is a {@link #windowError}. */
  public boolean isWavy() {
    return !earlier.isEmpty();
  }

  /** Returns the error of fading the tails out, given the value. It is large near a resonance. */
  public double windowError(double omega, Complex value) {
    double error = 0;
    double noise = isWavy() ? Errors.of(panels, Math.abs(omega)).rounding() : 0;
    Complex later = value;
    for (Spectrum each : earlier) {
      Complex next = each.at(omega);
      double step = next.subtract(later).abs();
      error += step > noise / 4 ? WINDOW_MARGIN * step : 0;
      later = next;
    }
    return error;
  }

  /** Returns what a result should say even if it converged, or an empty string. */
  public String message() {
    return abelSum ? Messages.ABEL : allZero ? Messages.ALL_ZERO : "";
  }

  /** Returns whether f does not decay, so that the value is an Abel sum. */
  public boolean isAbelSum() {
    return abelSum;
  }
}
