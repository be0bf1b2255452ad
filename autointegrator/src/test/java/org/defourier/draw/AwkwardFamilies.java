package org.defourier.draw;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static org.defourier.draw.Problem.anyKernel;
import static org.defourier.draw.Problem.cosine;
import static org.defourier.draw.Problem.sine;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * Formulas that overflow or cancel as typed, waves that never die, and integrals that do not exist.
 */
final class AwkwardFamilies {
  static final List<Family> ALL =
      List.of(
          new Family("bose", AwkwardFamilies::bose),
          new Family("fermi slope", AwkwardFamilies::fermiSlope),
          new Family("difference quotient", AwkwardFamilies::differenceQuotient),
          new Family("log of one plus", AwkwardFamilies::logOfOnePlus),
          new Family("arc cotangent", AwkwardFamilies::arcCotangent),
          new Family("sinc", AwkwardFamilies::sinc),
          new Family("fejer", AwkwardFamilies::fejer),
          new Family("carrier", AwkwardFamilies::carrier),
          new Family("chirp", AwkwardFamilies::chirp),
          new Family("too singular", AwkwardFamilies::tooSingular),
          new Family("growing", AwkwardFamilies::growing),
          new Family("real pole", AwkwardFamilies::realPole),
          new Family("not a number", AwkwardFamilies::notANumber));

  private AwkwardFamilies() {}

  private static Problem bose(Dice dice) {
    return sine(
            x -> 1 / (exp(x) - 1), w -> Exact.of(PI / 2 / tanh(PI * w)).minus(Exact.of(0.5 / w)))
        .omegas(1e-2, 100);
  }

  private static Problem fermiSlope(Dice dice) {
    return cosine(
            x -> exp(x) / pow(1 + exp(x), 2),
            w -> new Exact(Complex.ONE, 1 + 3 * w).times(PI * w / 2 / sinh(PI * w)))
        .omegas(1e-5, 20);
  }

  private static Problem differenceQuotient(Dice dice) {
    return anyKernel(
            dice,
            x -> (1 - exp(-x)) / x,
            w -> Exact.of(Complex.ofCartesian(Math.log1p(1 / (w * w)) / 2, atan(1 / w))))
        .omegas(1e-3, 100);
  }

  private static Problem logOfOnePlus(Dice dice) {
    return cosine(x -> log(1 + 1 / (x * x)), w -> Exact.of(-PI * expm1(-w) / w)).omegas(1e-2, 1e3);
  }

  private static Problem arcCotangent(Dice dice) {
    return sine(x -> PI / 2 - atan(x), w -> Exact.of(-PI / 2 * expm1(-w) / w));
  }

  private static Problem sinc(Dice dice) {
    return cosine(
            x -> sin(x) / x,
            w -> new Exact(Complex.ofCartesian(w < 1 ? PI / 2 : 0, 0), 1 / abs(1 - w)))
        .omegas(0.03, 30);
  }

  private static Problem fejer(Dice dice) {
    return cosine(
            x -> (1 - cos(x)) / (x * x),
            w -> new Exact(Complex.ofCartesian(PI / 2 * max(0, 1 - w), 0), 1))
        .omegas(0.03, 30);
  }

  private static Problem carrier(Dice dice) {
    double b = dice.logUniform("b", 0.1, 10);
    return cosine(
            x -> cos(b * x) / (1 + x * x),
            w -> Exact.exp(-w - b, 0).plus(Exact.exp(-abs(w - b), 0)).times(PI / 4))
        .omegas(b / 30, b * 10);
  }

  private static Problem chirp(Dice dice) {
    return cosine(x -> cos(x * x), w -> Exact.exp(0, w * w / 4 - PI / 4).real().times(sqrt(PI) / 2))
        .omegas(0.1, 20);
  }

  private static Problem tooSingular(Dice dice) {
    double p = dice.chance(0.3) ? -1 : dice.uniform("p", -3, -1);
    return cosine(x -> pow(x, p) * exp(-x), w -> null);
  }

  private static Problem growing(Dice dice) {
    return sine(Math::exp, w -> null);
  }

  private static Problem realPole(Dice dice) {
    double c = dice.logUniform("c", 0.01, 10);
    double p = dice.oneOf(List.of(1, 2));
    return cosine(x -> exp(-x) / pow(x - c, p), w -> null).omegas(1e-2, 100);
  }

  private static Problem notANumber(Dice dice) {
    return cosine(x -> sqrt(1 - x), w -> null).omegas(1e-3, 1e6);
  }
}
