package org.defourier.draw;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static org.defourier.draw.Problem.anyKernel;
import static org.defourier.draw.Problem.cosine;
import static org.defourier.draw.Problem.sine;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;

/** Integrands that are smooth, or singular at 0 alone. */
final class PlainFamilies {
  private static final double EULER = 0.5772156649015329;

  static final List<Family> ALL =
      List.of(
          new Family("gamma", PlainFamilies::gamma),
          new Family("logarithm", PlainFamilies::logarithm),
          new Family("power", PlainFamilies::power),
          new Family("steep power", PlainFamilies::steepPower),
          new Family("lorentzian", PlainFamilies::lorentzian),
          new Family("dispersion", PlainFamilies::dispersion),
          new Family("double pole", PlainFamilies::doublePole),
          new Family("butterworth", PlainFamilies::butterworth),
          new Family("gaussian", PlainFamilies::gaussian),
          new Family("complementary error", PlainFamilies::complementaryError),
          new Family("secant", PlainFamilies::secant),
          new Family("fermi", PlainFamilies::fermi),
          new Family("levy", PlainFamilies::levy),
          new Family("two scales", PlainFamilies::twoScales),
          new Family("two lorentzians", PlainFamilies::twoLorentzians),
          new Family("two powers", PlainFamilies::twoPowers));

  private PlainFamilies() {}

  private static Problem gamma(Dice dice) {
    double p = dice.chance(0.3) ? dice.oneOf(List.of(0, 1, 2)) : dice.uniform("p", -0.95, 6);
    return anyKernel(dice, x -> pow(x, p) * exp(-x), w -> Exact.gamma(p, 1, w)).omegas(1e-9, 1e9);
  }

  private static Problem logarithm(Dice dice) {
    return anyKernel(
            dice,
            x -> log(x) * exp(-x),
            w -> {
              Complex s = Complex.ofCartesian(1, -w);
              return Exact.of(s.log().add(EULER).divide(s).negate());
            })
        .omegas(1e-6, 1e6);
  }

  private static Problem power(Dice dice) {
    double p = dice.uniform("p", -0.97, 2);
    return anyKernel(dice, x -> pow(x, p), w -> Exact.gamma(p, 0, w));
  }

  private static Problem steepPower(Dice dice) {
    double p = dice.uniform("p", -1.9, -1.02);
    return sine(x -> pow(x, p), w -> Exact.gamma(p, 0, w).imaginary());
  }

  private static Problem lorentzian(Dice dice) {
    return cosine(x -> 1 / (1 + x * x), w -> Exact.exp(-w, 0).times(PI / 2)).omegas(1e-9, 100);
  }

  private static Problem dispersion(Dice dice) {
    return sine(x -> x / (1 + x * x), w -> Exact.exp(-w, 0).times(PI / 2)).omegas(1e-6, 100);
  }

  private static Problem doublePole(Dice dice) {
    return cosine(x -> pow(1 + x * x, -2), w -> Exact.exp(-w, 0).times(PI / 4 * (1 + w)))
        .omegas(1e-3, 50);
  }

  private static Problem butterworth(Dice dice) {
    int n = dice.oneOf(List.of(2, 3, 4, 8));
    return cosine(
            x -> 1 / (1 + pow(x, 2 * n)),
            w -> {
              Exact sum = Exact.of(0);
              for (int k = 0; k < n; k++) {
                double angle = (2 * k + 1) * PI / (2 * n);
                sum = sum.plus(Exact.exp(-w * sin(angle), angle + w * cos(angle)));
              }
              return sum.imaginary().times(PI / (2 * n));
            })
        .omegas(1e-3, 100);
  }

  private static Problem gaussian(Dice dice) {
    return cosine(x -> exp(-x * x), w -> Exact.exp(-w * w / 4, 0).times(sqrt(PI) / 2))
        .omegas(1e-9, 30);
  }

  private static Problem complementaryError(Dice dice) {
    return sine(Erfc::value, w -> Exact.of(-expm1(-w * w / 4) / w));
  }

  private static Problem secant(Dice dice) {
    return cosine(
            x -> 1 / cosh(x), w -> new Exact(Complex.ONE, 1 + w).times(PI / 2 / cosh(PI * w / 2)))
        .omegas(1e-4, 50);
  }

  private static Problem fermi(Dice dice) {
    return sine(
            x -> 1 / (1 + exp(x)), w -> Exact.of(0.5 / w).minus(Exact.of(PI / 2 / sinh(PI * w))))
        .omegas(1e-2, 1e4);
  }

  private static Problem levy(Dice dice) {
    return anyKernel(
            dice,
            x -> exp(-1 / x) / (x * sqrt(x)),
            w -> Exact.exp(-sqrt(2 * w), sqrt(2 * w)).times(sqrt(PI)))
        .omegas(1e-6, 300);
  }

  private static Problem twoScales(Dice dice) {
    double rate = dice.logUniform("rate", 3, 1e9);
    double height = dice.logUniform("height", 1e-3, rate);
    return anyKernel(
            dice,
            x -> exp(-x) + height * exp(-rate * x),
            w -> Exact.gamma(0, 1, w).plus(Exact.gamma(0, rate, w).times(height)))
        .omegas(1e-3, 100 * rate);
  }

  private static Problem twoLorentzians(Dice dice) {
    double width = dice.logUniform("width", 1e-8, 0.3);
    double area = dice.logUniform("area", 1e-2 * width, 1);
    return cosine(
            x -> 1 / (1 + x * x) + area * width / (width * width + x * x),
            w -> Exact.exp(-w, 0).plus(Exact.exp(-w * width, 0).times(area)).times(PI / 2))
        .omegas(1e-3, 10 / width);
  }

  private static Problem twoPowers(Dice dice) {
    double p = dice.uniform("p", -0.9, 0);
    double height = dice.logUniform("height", 1e-9, 1);
    return anyKernel(
        dice,
        x -> (1 + height * pow(x, p)) * exp(-x),
        w -> Exact.gamma(0, 1, w).plus(Exact.gamma(p, 1, w).times(height)));
  }
}
