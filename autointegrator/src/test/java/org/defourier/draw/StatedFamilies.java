package org.defourier.draw;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.defourier.Checks.INFINITY;
import static org.defourier.draw.Problem.anyKernel;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;

/** Integrals whose caller names a carrier, a pole, a peak or periodic corners. */
final class StatedFamilies {
  static final List<Family> ALL =
      List.of(
          new Family("named carrier", StatedFamilies::namedCarrier),
          new Family("carrier on the line", StatedFamilies::carrierOnTheLine),
          new Family("bare poles", StatedFamilies::barePoles),
          new Family("dispersion relation", StatedFamilies::dispersionRelation),
          new Family("named peaks", StatedFamilies::namedPeaks),
          new Family("pulse train", StatedFamilies::pulseTrain));

  private StatedFamilies() {}

  /** x^p exp(−ax) times a carrier, where a may be 0. */
  private static Problem namedCarrier(Dice dice) {
    double a = dice.chance(0.4) ? 0 : dice.logUniform("a", 1e-4, 3);
    double p = dice.uniform("p", -0.9, a == 0 ? -0.05 : 2);
    double c = dice.logUniform("c", 0.01, 100);
    Kernel carrier = dice.oneOf(List.of(Kernel.COS, Kernel.SIN));
    Exact weight = carrier == Kernel.COS ? Exact.of(0.5) : Exact.of(Complex.ofCartesian(0, -0.5));
    double mirror = carrier == Kernel.COS ? 1 : -1;
    return anyKernel(
            dice,
            x -> pow(x, p) * exp(-a * x),
            w ->
                Exact.gamma(p, a, w + c)
                    .plus(Exact.gamma(p, a, w - c).times(mirror))
                    .times(weight)
                    .times(new Exact(Complex.ONE, 1 + c / Math.hypot(a, w - c))))
        .stating((envelope, length) -> envelope.timesCarrier(carrier, c / length));
  }

  private static Problem carrierOnTheLine(Dice dice) {
    double centre = dice.uniform("centre", -20, 20);
    double c = dice.uniform("c", -10, 10);
    return Problem.of(
            Kernel.EXP,
            Integral.of(x -> 1 / (1 + (x - centre) * (x - centre))),
            w ->
                Exact.exp(-abs(w + c), (w + c) * centre)
                    .times(new Exact(Complex.ONE, 1 + abs(c * centre)))
                    .times(PI))
        .between(-INFINITY, INFINITY)
        .omegas(1e-3, 20)
        .stating((envelope, length) -> envelope.timesCarrier(Kernel.EXP, c / length));
  }

  /** Two poles of opposite signs, which may be close together. */
  private static Problem barePoles(Dice dice) {
    double a = dice.uniform("a", -10, 10);
    double b = a + dice.logUniform("gap", 1e-3, 30);
    return anyKernel(
            dice,
            x -> 1 / (x - a) - 2 / (x - b),
            w ->
                Exact.exp(0, w * a)
                    .minus(Exact.exp(0, w * b).times(2))
                    .times(Exact.of(Complex.ofCartesian(0, PI))))
        .between(-INFINITY, INFINITY)
        .stating((plain, length) -> plain.principalValue(a * length, b * length));
  }

  /** 1/((x − a)(1 + x²)) = (1/(x − a) − (x + a)/(1 + x²)) / (1 + a²). */
  private static Problem dispersionRelation(Dice dice) {
    double a = dice.logUniform("a", 1e-3, 100) * dice.oneOf(List.of(-1, 1));
    return anyKernel(
            dice,
            x -> 1 / ((x - a) * (1 + x * x)),
            w ->
                Exact.exp(0, w * a)
                    .times(Exact.of(Complex.I))
                    .minus(Exact.exp(-w, 0).times(Exact.of(Complex.ofCartesian(a, 1))))
                    .times(PI / (1 + a * a)))
        .between(-INFINITY, INFINITY)
        .stating((plain, length) -> plain.principalValue(a * length));
  }

  /** Up to a dozen Gaussians, which may overlap. */
  private static Problem namedPeaks(Dice dice) {
    List<Feature.Peak> peaks = new ArrayList<>();
    for (double count = dice.logUniform("count", 1, 12); count >= 1; count--) {
      peaks.add(new Feature.Peak(dice.uniform("at", -5, 5), dice.logUniform("width", 1e-5, 1)));
    }
    return anyKernel(
            dice,
            x -> peaks.stream().mapToDouble(p -> exp(-pow((x - p.at()) / p.width(), 2))).sum(),
            w ->
                peaks.stream()
                    .map(p -> Exact.exp(-pow(w * p.width() / 2, 2), w * p.at()).times(p.width()))
                    .reduce(Exact.of(0), Exact::plus)
                    .times(sqrt(PI)))
        .between(-INFINITY, INFINITY)
        .stating(
            (plain, length) ->
                plain.withFeatures(
                    peaks.stream()
                        .map(p -> new Feature.Peak(p.at() * length, p.width() * length))
                        .toList()));
  }

  /** Pulses of period 1 that die away, whose transforms are a geometric series. */
  private static Problem pulseTrain(Dice dice) {
    double a = dice.logUniform("a", 0.2, 3);
    double duty = dice.logUniform("duty", 1e-3, 0.9);
    return anyKernel(
            dice,
            x -> x % 1 < duty ? exp(-a * x) : 0,
            w -> {
              Complex series = Complex.ONE.divide(Exact.exp(-a, w).value().subtractFrom(1));
              return Exact.segment(a, w, 0, duty).times(new Exact(series, (1 + w) * series.norm()));
            })
        .omegas(1e-3, 100)
        .stating(
            (plain, length) ->
                plain.withFeatures(
                    new Feature.Periodic(0, length), new Feature.Periodic(duty * length, length)));
  }
}
