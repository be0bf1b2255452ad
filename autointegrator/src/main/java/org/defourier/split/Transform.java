package org.defourier.split;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.defourier.api.Status;
import org.defourier.panel.Panel;
import org.defourier.sample.Failure;
import org.defourier.sample.Messages;

/** The integral of a finished fit, at any frequency of its band. Immutable and thread-safe. */
public final class Transform {
  /** Waves are also faded out at these shares of the horizon, to see if the window matters. */
  private static final double[] EARLIER = {0.8, 0.64};

  /** A value that creeps like 1/horizon has several times its last steps still to go. */
  private static final double WINDOW_MARGIN = 10;

  private final Kernel kernel;
  private final List<Panel> panels;
  private final Spectrum spectrum;
  private final List<Spectrum> earlier = new ArrayList<>();
  private final double neglected;
  private final String message;

  /**
   * @param tails the tails that need a window
   * @param neglected the error of all that the fit has left out
   */
  Transform(
      Kernel kernel, Mesh mesh, List<Tail> tails, boolean wavy, double highest, double neglected) {
    this.kernel = kernel;
    this.neglected = neglected;
    panels = List.copyOf(mesh.panels());
    spectrum = new Spectrum(panels, windows(tails, 1), highest);
    for (int i = 0; wavy && i < EARLIER.length; i++) {
      earlier.add(new Spectrum(panels, windows(tails, EARLIER[i]), highest));
    }
    boolean abel = false;
    for (Tail tail : tails) {
      abel |= tail.persists(wavy);
    }
    message = abel ? Messages.ABEL : mesh.errors(highest).mass() == 0 ? Messages.ALL_ZERO : "";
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
    return spectrum.at(kernel, omega);
  }

  /** Returns the error of the panels. It varies slowly with ω. */
  public double fitError(double omega) {
    return Errors.of(panels, Math.abs(omega)).total() + neglected;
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
      Complex next = each.at(kernel, omega);
      double step = next.subtract(later).abs();
      error += step > noise / 4 ? WINDOW_MARGIN * step : 0;
      later = next;
    }
    return error;
  }

  /** Returns whether rounding is most of the error, so that no fit would do much better. */
  public boolean isAtFloor(double omega) {
    Errors errors = Errors.of(panels, Math.abs(omega));
    return errors.rounding() > errors.total() / 2;
  }

  /** Returns why the error is not smaller: {@link Status#ROUNDOFF}, or else a failure. */
  Failure shortfall(double omega) {
    Panel stuck = Errors.of(panels, Math.abs(omega)).worstStuck();
    double x = stuck == null ? Double.NaN : stuck.chart().curve().place(stuck.chart().nearEnd());
    return Failure.notConverged(
        "f cannot be resolved near x = "
            + Failure.place(x)
            + ", and the integral may not exist. If it does, loosen the tolerance, or shift that"
            + " point to 0.");
  }

  /** Returns what a result should say even if it converged, or an empty string. */
  public String message() {
    return message;
  }
}
