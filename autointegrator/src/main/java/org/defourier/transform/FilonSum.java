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

  /** The parts that are left out of a transform may add up to this share of its noise. */
  private static final double FAINT = 1.0 / 16;

  final AnyKernel kernel;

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

  /** Returns the expansions that it transforms, with each series cut into its pieces. */
  public List<Expansion> sides() {
    List<Expansion> cut = new ArrayList<>();
    for (Expansion side : sides) {
      List<Portion> parts = new ArrayList<>();
      for (Portion part : side.parts()) {
        parts.addAll(part instanceof Portion.Series series ? series.pieces() : List.of(part));
      }
      cut.add(new Expansion(side.sign(), parts, side.steps()));
    }
    return cut;
  }

  /** Returns the shapes of its parts. */
  public List<Shape> shapes() {
    return sides.stream().flatMap(side -> side.parts().stream()).map(Portion::shape).toList();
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
    boolean bounded = !(kernel instanceof BesselKernel bessel) || bessel.order() >= 0;
    double faint = bounded ? FAINT * noise / count() : 0;
    try (Scratch scratch = Scratch.borrow()) {
      Moments moments = Moments.of(kernel, Math.abs(omega), scratch);
      for (int s = 0; s < sides.size(); s++) {
        Expansion side = sides.get(s);
        double sign = omega < 0 ? -side.sign() : side.sign();
        value = value.add(Sums.of(side.parts(), moments, sign, faint).under(wave));
        if (!side.steps().isEmpty()) {
          List<Sums> steps = new ArrayList<>();
          side.steps().forEach(step -> steps.add(Sums.of(step, moments, sign, 0)));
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
   * Adds the transform at some fixed frequencies, times a sign, to real and imaginary parts.
   * Returns the sum of the parts that it has left out. f must not {@link #oscillates oscillate}.
   *
   * @param tables the moments of a part at those frequencies, or null if they are not kept
   * @param negligible the error that leaving out terms may add
   */
  FilonSum addKept(
      Function<Portion, @Nullable MomentTable> tables,
      int sign,
      double negligible,
      double[][] values) {
    double share = negligible / count();
    List<Expansion> rest = new ArrayList<>();
    for (Expansion side : sides) {
      List<Portion> others = new ArrayList<>();
      for (Portion part : side.parts()) {
        MomentTable table = tables.apply(part);
        if (table == null) {
          others.add(part);
        } else {
          table.add(part, wave, oddCosine ? sign : 1, sign * side.sign(), share, values);
        }
      }
      if (!others.isEmpty()) {
        rest.add(new Expansion(side.sign(), others, List.of()));
      }
    }
    return new FilonSum(kernel, rest);
  }

  /** Adds the transform at any frequencies, one by one. */
  void add(IntToDoubleFunction omegas, double[][] values) {
    for (int i = 0; i < values[0].length && !sides.isEmpty(); i++) {
      double omega = omegas.applyAsDouble(i);
      Complex value = omega == 0 ? Complex.ZERO : at(omega, 0).value();
      values[0][i] += value.real();
      if (values.length > 1 && values[1].length > 0) {
        values[1][i] += value.imag();
      }
    }
  }

  /** Returns how many of its parts have a shape that passes a test. */
  int count(Predicate<Shape> test) {
    int count = 0;
    for (Expansion side : sides) {
      for (Portion part : side.parts()) {
        count += test.test(part.shape()) ? 1 : 0;
      }
    }
    return count;
  }

  /** Returns how many parts it has. */
  public int count() {
    int count = 0;
    for (Expansion side : sides) {
      count += side.parts().size();
    }
    return count;
  }

  /** Returns the time that a whole octave takes, over that of one frequency. */
  double costOfOctave() {
    double cost = 0;
    int pieces = 0;
    for (Expansion side : sides) {
      for (Portion part : side.parts()) {
        Shape shape = part.shape();
        cost += shape.recurs() ? KEPT_COST : Math.max(1, shape.count());
        pieces += Math.max(1, shape.count());
      }
    }
    return Octave.SIZE * cost / Math.max(1, pieces);
  }

  /** Returns how far from 0 there is detail fine enough to resonate with the kernel at ω. */
  double reach(double omega) {
    double reach = 0;
    for (Expansion side : sides) {
      for (Portion part : side.parts()) {
        reach = Math.max(reach, part.shape().reach(omega, part.terms()));
      }
    }
    return reach;
  }
}
