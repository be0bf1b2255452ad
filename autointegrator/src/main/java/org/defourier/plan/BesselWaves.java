package org.defourier.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.api.Waves;
import org.defourier.api.Waves.Wave;
import org.defourier.bessel.BesselFunction;
import org.defourier.fit.Range;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;

/**
 * A {@link WaveTail} under a Bessel kernel. The product of the two is waves again, which are
 * integrated with no kernel. Up to its turning point the kernel joins each envelope, and beyond
 * that it is two waves itself, (A e^{iωx} + Ā e^{−iωx})/2.
 */
final class BesselWaves {
  /** The amplitude is used from this phase on, or from the turning point if that is later. */
  private static final double FIRST_PHASE = 2;

  private final WaveTail tail;
  private final BesselFunction function;
  private final Budget budget;
  private final List<Wave> waves = new ArrayList<>();

  BesselWaves(WaveTail tail, BesselKernel kernel, Budget budget) {
    this.tail = tail;
    this.budget = budget;
    function = new BesselFunction(kernel);
    for (Wave wave : tail.waves().terms()) {
      waves.add(new Wave(wave.frequency(), remembered(wave.envelope())));
    }
  }

  /** The products differ for each ω, but most of their nodes are the same. */
  private Integrand remembered(Integrand envelope) {
    Sampler sampler = new Sampler(envelope, 1, budget);
    Map<Double, Complex> known = new HashMap<>();
    return new Integrand.OfComplex(
        x ->
            known.computeIfAbsent(
                x,
                unused -> {
                  double[][] y = new double[2][1];
                  sampler.sample(new double[] {x}, y, 0, 1);
                  return Complex.ofCartesian(y[0][0], y[1][0]);
                }));
  }

  /** Adds the tail to each row. */
  void addTo(Estimates rows, Tolerance tolerance) {
    for (int row = 0; row < rows.size(); row++) {
      budget.renew();
      rows.set(row, rows.get(row).plus(at(rows.omegas[row], tolerance)));
    }
  }

  private Estimate at(double omega, Tolerance tolerance) {
    double order = function.order();
    if (omega == 0) {
      return order == 0 ? integral(waves, tail.range(), tolerance) : Estimate.ZERO;
    }
    double size = Math.abs(omega);
    // At a power of two, the frequencies of an octave share their nodes.
    double turn = Math.scalb(2.0, Math.getExponent(Math.max(FIRST_PHASE, function.nu()) / size));
    Range range = tail.range();
    Estimate sum =
        integral(far(size), range.between(Math.max(range.low(), turn), range.high()), tolerance);
    if (turn > range.low()) {
      sum = sum.plus(integral(near(size), range.between(range.low(), turn), tolerance));
    }
    if (sum.caveats().obstacle() instanceof Obstacle.InStep inStep) {
      return Estimate.failed(new Obstacle.InStep(omega, inStep.diverges()));
    }
    return omega < 0 && order % 2 == 1 ? sum.times(Complex.ONE.negate()) : sum;
  }

  private List<Wave> near(double omega) {
    DoubleFunction<Complex> kernel = x -> Complex.ofCartesian(function.value(omega * x), 0);
    return waves.stream().map(wave -> product(wave, wave.frequency(), kernel)).toList();
  }

  private List<Wave> far(double omega) {
    List<Wave> products = new ArrayList<>();
    DoubleFunction<Complex> half = x -> function.amplitude(omega * x).divide(2);
    for (Wave wave : waves) {
      products.add(product(wave, WaveTail.beat(wave, omega), half));
      products.add(product(wave, WaveTail.beat(wave, -omega), x -> half.apply(x).conj()));
    }
    return products;
  }

  private static Wave product(Wave wave, double frequency, DoubleFunction<Complex> factor) {
    return new Wave(
        frequency, new Integrand.OfComplex(x -> wave.envelope().at(x).multiply(factor.apply(x))));
  }

  /**
   * The evaluations of f are counted where they are remembered, so the products have a budget
   * apart.
   */
  private Estimate integral(List<Wave> terms, Range range, Tolerance tolerance) {
    Request whole = tail.request();
    Request plain = new Request(whole.policy(), Kernel.COS, whole.integral(), range);
    Waves sum = new Waves(range.low(), Double.POSITIVE_INFINITY, terms);
    Estimates row = new Estimates(new double[] {0}, true);
    row.set(0, Estimate.ZERO);
    new WaveTail(plain, sum, range, 1, tail.unit()).addTo(row, tolerance, plain.newBudget());
    return row.get(0);
  }
}
