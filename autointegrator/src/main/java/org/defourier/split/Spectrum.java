package org.defourier.split;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.defourier.filon.Octave;
import org.defourier.filon.Part;
import org.defourier.filon.Tip;
import org.defourier.panel.Panel;

/** The transform of a fit under one window on each tail. Immutable. */
final class Spectrum {
  private final Kernel kernel;
  private final List<Part> parts;

  /** Collects the parts of panels, for frequencies up to a highest. */
  Spectrum(Kernel kernel, List<Panel> panels, List<Window> windows, double highest) {
    this.kernel = kernel;
    List<Part> all = new ArrayList<>();
    for (Panel panel : panels) {
      double low = panel.chart().low();
      double high = panel.chart().high();
      Window window = null;
      for (Window each : windows) {
        window = each.touches(low, high) ? each : window;
      }
      if (window == null) {
        all.addAll(panel.parts(highest));
      } else if (!window.hides(low, high)) {
        all.addAll(panel.parts(highest, window));
      }
    }
    parts = highest > 0 ? Tip.gather(all, highest) : all;
  }

  /** Returns the integral at an ω of either sign. */
  Complex at(double omega) {
    double[] sums = new double[4];
    for (Part part : parts) {
      part.addTransform(Math.abs(omega), sums);
    }
    return combine(sums[0], sums[1], sums[2], sums[3], Math.signum(omega));
  }

  /** Returns the integral at each frequency of an octave, times a sign. */
  Complex[] at(Octave octave, double sign) {
    int size = Octave.SIZE;
    double[][] sums = new double[2][2 * size];
    for (Part part : parts) {
      part.addTransforms(octave, sums);
    }
    Complex[] values = new Complex[size];
    for (int i = 0; i < size; i++) {
      values[i] = combine(sums[0][i], sums[0][size + i], sums[1][i], sums[1][size + i], sign);
    }
    return values;
  }

  /** Returns how far from 0 the fit has detail fine enough to resonate with the kernel. */
  double reach(double omega) {
    double reach = 0;
    for (Part part : parts) {
      reach = Math.max(reach, part.resonantReach(omega));
    }
    return reach;
  }

  /** Combines the cosine and sine transforms of the real and the imaginary part of f, at |ω|. */
  private Complex combine(double cosRe, double sinRe, double cosIm, double sinIm, double sign) {
    return switch (kernel) {
      case COS -> Complex.ofCartesian(cosRe, cosIm);
      case SIN -> Complex.ofCartesian(sign * sinRe + 0.0, sign * sinIm + 0.0);
      case EXP -> Complex.ofCartesian(cosRe - sign * sinIm, sign * sinRe + cosIm);
    };
  }
}
