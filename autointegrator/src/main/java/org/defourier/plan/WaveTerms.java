package org.defourier.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Waves;
import org.defourier.api.internal.Detuned;
import org.defourier.bessel.BesselFunction;
import org.defourier.sample.Blend;
import org.defourier.sample.Remembered;
import org.defourier.verdict.Rows;

/**
 * The terms of a {@link WaveStretch}. A Fourier kernel is a sum of exp(±iωx), so a wave with the
 * carrier c adds the transforms of its envelope at c ± ω. A Bessel kernel joins each envelope up to
 * its turning point, and beyond that it is two waves itself, (A e^{iωx} + Ā e^{−iωx})/2.
 */
final class WaveTerms {
  /** An envelope, and the uses of its transform. */
  private record Beats(Integrand envelope, List<Shift> shifts) {}

  /** The amplitude A is used from this phase on, or from the turning point if that is later. */
  private static final double FIRST_PHASE = 2;

  private static final List<Method> OF_MEAN = List.of(Method.CANCELLATION);

  private final Request request;
  private final List<Waves.Wave> waves;
  private final double[] omegas;
  private final List<Term> terms = new ArrayList<>();

  private WaveTerms(Request request, Waves waves, double[] omegas) {
    this.request = request;
    this.waves = waves.terms();
    this.omegas = omegas;
  }

  /** Returns the terms of a request over whose whole range f is some waves. */
  static List<Term> of(Request request, Waves waves, double[] omegas, Rows rows) {
    WaveTerms all = new WaveTerms(request, waves, omegas);
    if (request.kernel() instanceof BesselKernel bessel) {
      all.addUnder(new BesselFunction(bessel), rows);
    } else {
      all.addUnder((Kernel) request.kernel(), rows);
    }
    return all.terms;
  }

  private void addUnder(Kernel kernel, Rows rows) {
    List<Beats> all = new ArrayList<>();
    for (Waves.Wave wave : waves) {
      List<Shift> shifts = new ArrayList<>();
      for (int turn : new int[] {1, -1}) {
        Shift shift = shift(wave, turn, weight(kernel, turn), weight(kernel, -turn));
        if (shift.weight().abs() + shift.conjugateWeight().abs() > 0) {
          shifts.add(shift);
        }
      }
      all.add(new Beats(Detuned.of(wave).envelope(), shifts));
    }
    add(request, all, rows);
  }

  /** Returns the weight of exp(±iωx) in a kernel. */
  private static Complex weight(Kernel kernel, int turn) {
    return switch (kernel) {
      case COS -> Complex.ofCartesian(0.5, 0);
      case SIN -> Complex.ofCartesian(0, -0.5 * turn);
      case EXP -> turn > 0 ? Complex.ONE : Complex.ZERO;
    };
  }

  /** The products differ for each ω, but most of their nodes are the same. */
  private void addUnder(BesselFunction kernel, Rows rows) {
    List<Remembered> envelopes =
        waves.stream().map(wave -> new Remembered(Detuned.of(wave).envelope())).toList();
    rows.stream()
        .filter(row -> omegas[row] != 0 || kernel.order() == 0)
        .forEach(row -> addUnder(kernel, envelopes, row));
  }

  private void addUnder(BesselFunction kernel, List<Remembered> envelopes, int row) {
    double size = Math.abs(omegas[row]);
    int turn = omegas[row] < 0 ? -1 : 1;
    Complex sign = Complex.ofCartesian(kernel.order() % 2 == 1 ? turn : 1, 0);
    DoubleFunction<Complex> whole = x -> Complex.ofCartesian(kernel.value(size * x), 0);
    DoubleFunction<Complex> half = x -> kernel.amplitude(size * x).divide(2);
    List<Beats> near = new ArrayList<>();
    List<Beats> far = new ArrayList<>();
    for (int i = 0; i < waves.size(); i++) {
      Waves.Wave wave = waves.get(i);
      Remembered envelope = envelopes.get(i);
      near.add(new Beats(envelope.times(whole), List.of(shift(wave, 0, sign, sign))));
      far.add(new Beats(envelope.times(half), List.of(shift(wave, turn, sign, sign))));
      Integrand back = envelope.times(x -> half.apply(x).conj());
      far.add(new Beats(back, List.of(shift(wave, -turn, sign, sign))));
    }
    // At a power of two, the frequencies of an octave share their nodes.
    double edge = Math.scalb(2.0, Math.getExponent(Math.max(FIRST_PHASE, kernel.nu()) / size));
    double low = request.range().low();
    double high = request.range().high();
    if (edge < high) {
      add(request.between(Math.max(low, edge), high), far, Rows.of(row));
    }
    if (edge > low) {
      add(request.between(low, Math.min(edge, high)), near, Rows.of(row));
    }
  }

  /** A real f is half of each wave and half of its conjugate, which turns the other way. */
  private Shift shift(Waves.Wave wave, int turn, Complex weight, Complex opposite) {
    DD carrier = DD.ofSum(wave.frequency(), Detuned.of(wave).offset());
    return request.integral().isComplex()
        ? new Shift(carrier, turn, weight, Complex.ZERO)
        : new Shift(carrier, turn, weight.divide(2), opposite.divide(2));
  }

  private void add(Request part, List<Beats> all, Rows rows) {
    // A transform that the user chose takes the tail of each envelope, as it would take that of f.
    boolean ruled =
        part.policy().strategy().insisted()
            && part.policy().strategy().selector().defersToPanels()
            && !part.policy().sharesFit(omegas.length)
            && !part.range().isFinite()
            && part.range().isPlain()
            && !part.isNested();
    List<Method> methods = ruled ? List.of(Method.RULE, Method.PANELS) : List.of(Method.PANELS);
    for (Beats beats : all) {
      Request envelope = part.derived("an envelope", Kernel.EXP, beats.envelope);
      List<Shift> turning =
          beats.shifts.stream().filter(s -> s.turn() != 0 || !s.isInStep(0, part.range())).toList();
      if (!turning.isEmpty()) {
        terms.add(new Term(envelope, rows, methods, turning));
      }
    }
    rows.stream().forEach(row -> addMean(part, all, row));
  }

  /**
   * Adds the waves that are in step with the kernel as one integrand, since each alone may diverge
   * where their sum does not, as in ∫ sin(x) cos(x)/x dx.
   */
  private void addMean(Request part, List<Beats> all, int row) {
    List<Blend.Ingredient> ingredients = new ArrayList<>();
    for (Beats beats : all) {
      Complex own = Complex.ZERO;
      Complex conjugate = Complex.ZERO;
      for (Shift shift : beats.shifts) {
        if (shift.isInStep(omegas[row], part.range())) {
          own = own.add(shift.weight());
          conjugate = conjugate.add(shift.conjugateWeight());
        }
      }
      if (own.abs() + conjugate.abs() > 0) {
        ingredients.add(new Blend.Ingredient(beats.envelope, 1, own, conjugate));
      }
    }
    if (!ingredients.isEmpty()) {
      Integrand mean = new Integrand.OfComplex(new Blend(ingredients));
      Request inStep = part.derived("the waves in step", Kernel.COS, mean);
      terms.add(new Term(inStep, Rows.of(row), OF_MEAN, List.of(Shift.TO_ZERO)));
    }
  }
}
