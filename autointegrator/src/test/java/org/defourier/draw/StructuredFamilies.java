package org.defourier.draw;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static org.defourier.draw.Problem.anyKernel;
import static org.defourier.draw.Problem.cosine;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** Integrands with peaks, edges, kinks and jumps away from 0. */
final class StructuredFamilies {
  static final List<Family> ALL =
      List.of(
          new Family("resonance", StructuredFamilies::resonance),
          new Family("bump", StructuredFamilies::bump),
          new Family("resonance on a tail", StructuredFamilies::resonanceOnATail),
          new Family("bump on a tail", StructuredFamilies::bumpOnATail),
          new Family("edge", StructuredFamilies::edge),
          new Family("ringing", StructuredFamilies::ringing),
          new Family("ripple", StructuredFamilies::ripple),
          new Family("cut off", StructuredFamilies::cutOff),
          new Family("box", StructuredFamilies::box),
          new Family("jump", StructuredFamilies::jump),
          new Family("kink", StructuredFamilies::kink),
          new Family("onset", StructuredFamilies::onset),
          new Family("ramps", StructuredFamilies::ramps));

  /** A jump or a kink as small as 1e-8 of f, which two rules may both miss by chance. */
  static final Family FAINT_KNOT = new Family("faint knot", StructuredFamilies::faintKnot);

  private StructuredFamilies() {}

  private static Problem resonance(Dice dice) {
    double c = dice.logUniform("c", 0.3, 1e4);
    return cosine(x -> lorentzians(x, c), w -> Exact.exp(-w, w * c).real().times(PI))
        .omegas(1e-2 / c, 30);
  }

  private static Problem bump(Dice dice) {
    double c = dice.logUniform("c", 0.3, 1e3);
    return cosine(x -> gaussians(x, c), w -> Exact.exp(-w * w / 4, w * c).real().times(sqrt(PI)))
        .omegas(1e-2 / c, 12);
  }

  private static Problem resonanceOnATail(Dice dice) {
    double c = dice.logUniform("c", 2, 1e3);
    double width = dice.logUniform("width", 0.1, c);
    // An eighth of the way to 0, the flank of the peak is this share of the tail that it stands on.
    double trace = dice.logUniform("trace", 3e-3, 100);
    double height = trace * (1 + c * c / 64) / (width * width + c * c);
    return cosine(
            x -> 1 / (width * width + x * x) + height * lorentzians(x, c),
            w ->
                Exact.exp(-w * width, 0)
                    .times(PI / 2 / width)
                    .plus(Exact.exp(-w, w * c).real().times(PI * height)))
        .omegas(1e-2 / c, min(30, 1500 / c));
  }

  private static Problem bumpOnATail(Dice dice) {
    double c = dice.logUniform("c", 2, 25);
    double height = dice.logUniform("height", 0.1, 1e3) / (1 + c * c);
    return cosine(
            x -> 1 / (1 + x * x) + height * gaussians(x, c),
            w ->
                Exact.exp(-w, 0)
                    .times(PI / 2)
                    .plus(Exact.exp(-w * w / 4, w * c).real().times(sqrt(PI) * height)))
        .omegas(1e-2 / c, 12);
  }

  private static Problem edge(Dice dice) {
    double c = dice.logUniform("c", 1, 1e4);
    return cosine(
            x -> 1 / (1 + exp(x - c)) - 1 / (1 + exp(x + c)),
            w -> Exact.exp(0, w * c).imaginary().times(PI / sinh(PI * w)))
        .omegas(1e-2 / c, 10);
  }

  private static Problem ringing(Dice dice) {
    double b = dice.logUniform("b", 0.1, 300);
    return anyKernel(
            dice,
            x -> exp(-x) * cos(b * x),
            w ->
                Exact.gamma(0, 1, w + b)
                    .plus(Exact.gamma(0, 1, w - b))
                    .times(new Exact(Complex.ofCartesian(0.5, 0), 1 + min(b, w))))
        .omegas(b / 100, b * 100);
  }

  private static Problem ripple(Dice dice) {
    double b = dice.logUniform("b", 3, 100);
    double depth = dice.logUniform("depth", 1e-3, 1);
    return anyKernel(
            dice,
            x -> exp(-x) * (1 + depth * cos(b * x)),
            w ->
                Exact.gamma(0, 1, w + b)
                    .plus(Exact.gamma(0, 1, w - b))
                    .times(new Exact(Complex.ofCartesian(depth / 2, 0), depth * b))
                    .plus(Exact.gamma(0, 1, w)))
        .omegas(b / 10, b * 10);
  }

  private static Problem cutOff(Dice dice) {
    double a = dice.logUniform("a", 1e-3, 40);
    return anyKernel(dice, x -> x < 1 ? exp(-a * x) : 0, w -> Exact.segment(a, w, 0, 1))
        .omegas(1e-3, 1e8);
  }

  private static Problem box(Dice dice) {
    double end = 1 + dice.logUniform("width", 0.03, 100);
    return anyKernel(dice, x -> x > 1 && x < end ? 1 : 0, w -> Exact.segment(0, w, 1, end))
        .omegas(1e-3, 1e5);
  }

  private static Problem jump(Dice dice) {
    double c = dice.logUniform("c", 1e-3, 20);
    double step = dice.logUniform("step", 2e-2, 10);
    return anyKernel(
            dice,
            x -> exp(-x) * (x < c ? 1 : 1 + step),
            w -> Exact.gamma(0, 1, w).times(Exact.exp(-c, w * c).times(step).plus(Exact.of(1))))
        .omegas(1e-2, 1500 / c);
  }

  private static Problem kink(Dice dice) {
    double c = dice.logUniform("c", 1e-3, 100);
    return anyKernel(
            dice,
            x -> exp(-abs(x - c)),
            w -> Exact.gamma(0, 1, w).plus(Exact.segment(1, -w, 0, c)).times(Exact.exp(0, w * c)))
        .omegas(1e-3, 1e5);
  }

  private static Problem onset(Dice dice) {
    double p =
        dice.chance(0.5) ? dice.oneOf(List.of(0.0, 0.5, 1.0, 2.0)) : dice.uniform("p", -0.5, 4);
    double c = dice.logUniform("c", 1e-2, 100);
    return anyKernel(
        dice,
        x -> x > c ? pow(x - c, p) * exp(c - x) : 0,
        w -> Exact.gamma(p, 1, w).times(Exact.exp(0, w * c)));
  }

  private static Problem faintKnot(Dice dice) {
    double p = dice.oneOf(List.of(0, 1, 2, 3));
    double c = dice.logUniform("c", 1e-3, 10);
    double height = dice.logUniform("height", 1e-8, 1) * exp(-c);
    return anyKernel(
            dice,
            x -> exp(-x) + (x > c ? height * pow(x - c, p) * exp(c - x) : 0),
            w ->
                Exact.gamma(p, 1, w)
                    .times(Exact.exp(0, w * c))
                    .times(height)
                    .plus(Exact.gamma(0, 1, w)))
        .omegas(0.03, 20 / c);
  }

  private static Problem ramps(Dice dice) {
    double a = dice.uniform("a", 0.05, 0.95);
    double b = dice.uniform("b", -2, 2);
    return cosine(x -> max(0, 1 - x) + b * max(0, a - x), w -> ramp(1, w).plus(ramp(a, w).times(b)))
        .omegas(1e-2, 1e6);
  }

  /** A peak at c and its mirror image, which together have a plain cosine transform. */
  private static double lorentzians(double x, double c) {
    return 1 / (1 + (x - c) * (x - c)) + 1 / (1 + (x + c) * (x + c));
  }

  private static double gaussians(double x, double c) {
    return exp(-(x - c) * (x - c)) + exp(-(x + c) * (x + c));
  }

  private static Exact ramp(double end, double w) {
    return Exact.of(1).minus(Exact.exp(0, w * end).real()).times(1 / (w * w));
  }
}
