package org.defourier.draw;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.defourier.draw.Problem.anyKernel;
import static org.defourier.draw.Problem.cosine;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;

/** Integrals over other ranges, and of complex functions. */
final class RangeFamilies {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static final List<Family> ALL =
      List.of(
          new Family("shifted gaussian", RangeFamilies::shiftedGaussian),
          new Family("cusp", RangeFamilies::cusp),
          new Family("characteristic function", RangeFamilies::characteristicFunction),
          new Family("drifting gaussian", RangeFamilies::driftingGaussian),
          new Family("finite range", RangeFamilies::finiteRange),
          new Family("late start", RangeFamilies::lateStart),
          new Family("left tail", RangeFamilies::leftTail),
          new Family("no kernel", RangeFamilies::noKernel));

  private RangeFamilies() {}

  private static Problem shiftedGaussian(Dice dice) {
    double c = dice.uniform("c", -30, 30);
    return anyKernel(
            dice, x -> exp(-(x - c) * (x - c)), w -> Exact.exp(-w * w / 4, w * c).times(sqrt(PI)))
        .between(-INFINITY, INFINITY)
        .omegas(1e-3, 12);
  }

  private static Problem cusp(Dice dice) {
    double c = dice.uniform("c", -5, 5);
    double p = dice.uniform("p", -0.5, 1.5);
    return anyKernel(
            dice,
            x -> pow(abs(x - c), p) * exp(-abs(x - c)),
            w -> Exact.gamma(p, 1, w).real().times(Exact.exp(0, w * c)).times(2))
        .between(-INFINITY, INFINITY);
  }

  private static Problem characteristicFunction(Dice dice) {
    double p = dice.uniform("p", 0.3, 8);
    Integral integral = Integral.ofComplex(x -> Complex.ofCartesian(1, x).pow(-p));
    return Problem.of(
            Kernel.EXP,
            integral,
            w -> Exact.exp((p - 1) * log(w) - w, 0).times(2 * PI / Gamma.value(p)))
        .between(-INFINITY, INFINITY)
        .omegas(1e-2, 40);
  }

  private static Problem driftingGaussian(Dice dice) {
    double drift = dice.uniform("drift", -20, 20);
    Integral integral = Integral.ofComplex(x -> Complex.ofCartesian(-x * x, -drift * x).exp());
    return Problem.of(
            Kernel.EXP,
            integral,
            w ->
                Exact.exp(-(w - drift) * (w - drift) / 4, 0)
                    .times(new Exact(Complex.ofCartesian(sqrt(PI), 0), 2 + w * abs(w - drift))))
        .between(-INFINITY, INFINITY)
        .omegas(1e-2, 40);
  }

  private static Problem finiteRange(Dice dice) {
    double from = dice.uniform("from", -10, 10);
    double to = dice.uniform("to", -10, 10);
    return anyKernel(dice, x -> exp(-x), w -> Exact.segment(1, w, from, to))
        .between(from, to)
        .omegas(1e-6, 1e8);
  }

  private static Problem lateStart(Dice dice) {
    double from = dice.uniform("from", -10, 100);
    double p = dice.oneOf(List.of(0.0, 0.5, 1.0));
    return anyKernel(
            dice,
            x -> pow(abs(x - from), p) * exp(from - x),
            w ->
                Exact.gamma(p, 1, w)
                    .times(Exact.exp(0, w * from))
                    .times(new Exact(Complex.ONE, abs(from) * (1 + w))))
        .between(from, INFINITY);
  }

  private static Problem leftTail(Dice dice) {
    double to = dice.uniform("to", -10, 10);
    return anyKernel(dice, Math::exp, w -> Exact.gamma(0, 1, -w).times(Exact.exp(to, w * to)))
        .between(-INFINITY, to);
  }

  private static Problem noKernel(Dice dice) {
    double p = dice.uniform("p", 0.2, 3);
    double q = dice.uniform("q", 0.2, 3);
    double beta = Gamma.value(p) * Gamma.value(q) / Gamma.value(p + q);
    return cosine(
            x -> pow(x, p - 1) * pow(1 + x, -p - q), w -> new Exact(Complex.ONE, 10).times(beta))
        .omegas(0, 0);
  }
}
