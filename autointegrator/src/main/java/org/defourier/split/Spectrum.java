package org.defourier.split;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.defourier.filon.Part;
import org.defourier.panel.Panel;

/** The transform of a fit under one window on each tail. Immutable. */
final class Spectrum {
  private final List<Part> parts = new ArrayList<>();

  /** Collects the parts of panels, for frequencies up to a highest. */
  Spectrum(List<Panel> panels, List<Window> windows, double highest) {
    for (Panel panel : panels) {
      double low = panel.chart().low();
      double high = panel.chart().high();
      Window window = null;
      for (Window each : windows) {
        window = each.touches(low, high) ? each : window;
      }
      if (window == null) {
        parts.addAll(panel.parts(highest));
      } else if (!window.hides(low, high)) {
        parts.addAll(panel.parts(highest, window));
      }
    }
  }

  /** Returns the integral against a kernel, at an ω of either sign. */
  Complex at(Kernel kernel, double omega) {
    double[] sums = new double[4];
    for (Part part : parts) {
      part.addTransform(Math.abs(omega), sums);
    }
    double sign = Math.signum(omega);
    return switch (kernel) {
      case COS -> Complex.ofCartesian(sums[0], sums[2]);
      case SIN -> Complex.ofCartesian(sign * sums[1], sign * sums[3] + 0.0);
      case EXP -> Complex.ofCartesian(sums[0] - sign * sums[3], sign * sums[1] + sums[2]);
    };
  }
}
