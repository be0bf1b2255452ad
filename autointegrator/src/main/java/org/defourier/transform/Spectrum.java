package org.defourier.transform;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Kernel;
import org.defourier.bessel.BesselFunction;
import org.defourier.maths.Scratch;
import org.jspecify.annotations.Nullable;

/** The transform of an approximation to f under a kernel. Immutable and thread-safe. */
public final class Spectrum {
  /** A piece whose moments are kept takes about this share of the time of one whose are not. */
  private static final double KEPT_COST = 0.05;

  /** With no more parts than these, none are narrow enough to be worth merging. */
  private static final int MANY_PARTS = 100;

  private final AnyKernel kernel;

  /** Which of the {@link Sums} is the transform. A Bessel kernel's is the first. */
  private final Kernel wave;

  /** Whether that changes sign with ω, as it does for a Bessel kernel of odd order. */
  private final boolean oddCosine;

  /** That of the first side, if it has many pieces and the kernel is Bessel's. */
  private final @Nullable Merger merger;

  private final List<Expansion> sides;

  /** Transforms the sum of some expansions. */
  public Spectrum(AnyKernel kernel, List<Expansion> sides) {
    this.kernel = kernel;
    this.sides = sides;
    wave = kernel instanceof Kernel fourier ? fourier : Kernel.COS;
    oddCosine = kernel instanceof BesselKernel bessel && bessel.order() % 2 == 1;
    merger =
        kernel instanceof BesselKernel bessel
                && !sides.isEmpty()
                && sides.get(0).parts().size() > MANY_PARTS
            ? new Merger(new BesselFunction(bessel).nu(), sides.get(0).parts())
            : null;
  }

  /** Returns the expansions that it transforms. */
  public List<Expansion> sides() {
    return sides;
  }

  /** Returns whether f oscillates for ever, so that its {@link Limit} has an error. */
  public boolean oscillates() {
    for (Expansion side : sides) {
      if (!side.steps().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the transform at an ω of either sign. Its error is that of the windows alone.
   *
   * @param noise the error that rounding and the noise of f leave in the transform
   */
  public Limit at(double omega, double noise) {
    Complex value = Complex.ZERO;
    double error = 0;
    Limit.Trend trend = Limit.Trend.NONE;
    try (Scratch scratch = Scratch.borrow()) {
      Moments moments = Moments.of(kernel, Math.abs(omega), scratch);
      for (int s = 0; s < sides.size(); s++) {
        Expansion side = sides.get(s);
        double sign = omega < 0 ? -side.sign() : side.sign();
        List<Part> parts = merger != null && s == 0 ? merger.at(Math.abs(omega)) : side.parts();
        value = value.add(Sums.of(parts, moments, sign).under(wave));
        if (!side.steps().isEmpty()) {
          List<Sums> steps = new ArrayList<>();
          side.steps().forEach(step -> steps.add(Sums.of(step, moments, sign)));
          Limit tail = Limit.of(steps, wave, omega, noise);
          value = value.add(tail.value());
          error += tail.error();
          trend = tail.trend().compareTo(trend) > 0 ? tail.trend() : trend;
        }
      }
    }
    return new Limit(oddCosine && omega < 0 ? value.negate() : value, error, trend);
  }

  /**
   * Returns the real and the imaginary parts of the transform at the points of an octave, times a
   * sign. f must not {@link #oscillates oscillate}.
   */
  double[][] at(Octave octave, int sign) {
    double[][] values = new double[2][Octave.SIZE];
    for (Expansion side : sides) {
      List<Part> others = new ArrayList<>();
      for (Part part : side.parts()) {
        Octave.Table table = octave.table(kernel, part);
        if (table == null) {
          others.add(part);
        } else {
          addProducts(part, table, sign * side.sign(), values);
        }
      }
      if (!others.isEmpty()) {
        Spectrum rest =
            new Spectrum(kernel, List.of(new Expansion(side.sign(), others, List.of())));
        for (int i = 0; i < Octave.SIZE; i++) {
          Complex value = rest.at(sign * octave.omega(i), 0).value();
          values[0][i] += value.real();
          values[1][i] += value.imag();
        }
      }
    }
    return values;
  }

  private void addProducts(Part part, Octave.Table table, int sign, double[][] values) {
    double length = Octave.length(part);
    double[][] c = part.coefficients();
    int terms = Math.min(c[0].length, table.terms());
    for (int i = 0; i < c.length; i++) {
      if (wave != Kernel.SIN) {
        table
            .cosine()
            .addProduct(c[i], terms, oddCosine ? sign * length : length, values[i], Octave.SIZE);
      }
      if (wave == Kernel.SIN) {
        table.sine().addProduct(c[i], terms, sign * length, values[i], Octave.SIZE);
      } else if (wave == Kernel.EXP) {
        // i times the real part is imaginary, and i times the imaginary part is negative.
        double factor = (i == 0 ? sign : -sign) * length;
        table.sine().addProduct(c[i], terms, factor, values[1 - i], Octave.SIZE);
      }
    }
  }

  /** Returns the time that a whole octave takes, over that of one frequency. */
  double costOfOctave() {
    double cost = 0;
    int count = 0;
    for (Expansion side : sides) {
      for (Part part : side.parts()) {
        cost += Octave.suits(part) ? KEPT_COST : 1;
        count += part instanceof Part.Octaves octaves ? octaves.count : 1;
      }
    }
    return Octave.SIZE * cost / Math.max(1, count);
  }

  /** Returns how far from 0 there is detail fine enough to resonate with the kernel at ω. */
  double reach(double omega) {
    double reach = 0;
    for (Expansion side : sides) {
      for (Part part : side.parts()) {
        if (part instanceof Part.Piece piece) {
          int terms = Math.max(Octave.SIZE, piece.coefficients()[0].length);
          boolean fine = omega * (piece.high() - piece.low()) <= 2 * terms;
          reach = fine && piece.high() > reach ? piece.high() : reach;
        } else if (part instanceof Part.Octaves octaves) {
          double width = octaves.start;
          for (int i = 0; i < octaves.count && omega * width <= 2 * Octave.SIZE; i++, width *= 2) {
            reach = Math.max(reach, 2 * width);
          }
        } else if (part instanceof Part.Tip tip) {
          reach = Math.max(reach, Math.abs(tip.origin()) + Math.abs(tip.length()));
        }
      }
    }
    return reach;
  }
}
