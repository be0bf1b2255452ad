package org.defourier.transform;

import static org.defourier.transform.TransformTuning.KEPT_COST;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Kernel;
import org.defourier.maths.Scratch;
import org.jspecify.annotations.Nullable;

/** The transform of an approximation to f under a kernel. Immutable and thread-safe. */
public final class FilonSum {

  private final AnyKernel kernel;

  /** Which of the {@link Sums} is the transform. A Bessel kernel's is the first. */
  private final Kernel wave;

  /** Whether that changes sign with ω, as it does for a Bessel kernel of odd order. */
  private final boolean oddCosine;

  private final List<Expansion> sides;

  /** Transforms the sum of some expansions. */
  public FilonSum(AnyKernel kernel, List<Expansion> sides) {
    this.kernel = kernel;
    this.sides = sides;
    wave = kernel instanceof Kernel fourier ? fourier : Kernel.COS;
    oddCosine = kernel instanceof BesselKernel bessel && bessel.order() % 2 == 1;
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
        value = value.add(Sums.of(side.parts(), moments, sign).under(wave));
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
   * Adds the transform at some fixed frequencies, times a sign, to real and imaginary parts. f must
   * not {@link #oscillates oscillate}.
   *
   * @param tables the moments of a part at those frequencies, or null if they are not kept
   * @param negligible the error that leaving out terms may add
   */
  void add(
      Function<Portion, @Nullable MomentTable> tables,
      IntToDoubleFunction omegas,
      int sign,
      double negligible,
      double[][] values) {
    for (Expansion side : sides) {
      double share = negligible / sides.size() / side.parts().size();
      List<Portion> others = new ArrayList<>();
      for (Portion part : side.parts()) {
        MomentTable table = tables.apply(part);
        if (table == null) {
          others.add(part);
        } else {
          table.add(part, wave, oddCosine ? sign : 1, sign * side.sign(), share, values);
        }
      }
      FilonSum rest =
          others.isEmpty()
              ? null
              : new FilonSum(kernel, List.of(new Expansion(side.sign(), others, List.of())));
      for (int i = 0; rest != null && i < values[0].length; i++) {
        double omega = sign * omegas.applyAsDouble(i);
        Complex value = omega == 0 ? Complex.ZERO : rest.at(omega, 0).value();
        values[0][i] += value.real();
        if (values[1].length > 0) {
          values[1][i] += value.imag();
        }
      }
    }
  }

  /** Returns the real and the imaginary parts at the points of an octave, times a sign. */
  double[][] at(Octave octave, int sign, double negligible) {
    double[][] values = new double[2][Octave.SIZE];
    add(part -> octave.table(kernel, part), octave::omega, sign, negligible, values);
    return values;
  }

  /** Returns how many of its parts pass a test. */
  int count(Predicate<Portion> test) {
    int count = 0;
    for (Expansion side : sides) {
      for (Portion part : side.parts()) {
        count += test.test(part) ? 1 : 0;
      }
    }
    return count;
  }

  /** Returns the time that a whole octave takes, over that of one frequency. */
  double costOfOctave() {
    double cost = 0;
    int count = 0;
    for (Expansion side : sides) {
      for (Portion part : side.parts()) {
        cost += Octave.suits(part.shape()) ? KEPT_COST : 1;
        count += Math.max(1, part.shape().count());
      }
    }
    return Octave.SIZE * cost / Math.max(1, count);
  }

  /** Returns how far from 0 there is detail fine enough to resonate with the kernel at ω. */
  double reach(double omega) {
    double reach = 0;
    for (Expansion side : sides) {
      for (Portion part : side.parts()) {
        reach = Math.max(reach, part.shape().reach(omega, part.coefficients()[0].length));
      }
    }
    return reach;
  }
}
