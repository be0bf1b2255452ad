package org.defourier.draw;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.maths.Bessel;

/** Integrands under J_ν and j_l, of every order. The closed forms are those of DLMF 10.22. */
final class BesselFamilies {
  static final List<Family> ALL =
      List.of(
          new Family("Bessel exponential", BesselFamilies::exponential),
          new Family("Bessel two scales", BesselFamilies::twoScales),
          new Family("Bessel damped wave", BesselFamilies::dampedWave),
          new Family("Bessel power", BesselFamilies::power),
          new Family("Bessel logarithm", BesselFamilies::logarithm),
          new Family("Bessel gaussian", BesselFamilies::gaussian),
          new Family("Bessel screened", BesselFamilies::screened),
          new Family("Bessel Sommerfeld", BesselFamilies::sommerfeld),
          new Family("Bessel ring", BesselFamilies::ring),
          new Family("Bessel disc", BesselFamilies::disc),
          new Family("Bessel annulus", BesselFamilies::annulus),
          new Family("Bessel hole", BesselFamilies::hole),
          new Family("Bessel divergent", BesselFamilies::divergent));

  private BesselFamilies() {}

  private static Problem exponential(Dice dice) {
    double nu = order(dice, 1000);
    int n = dice.oneOf(nu > 0.05 ? List.of(-1, 0, 1) : List.of(0, 1));
    DoubleFunction<Exact> transform =
        w -> {
          double r = Math.hypot(1, w);
          Exact plain = laplace(nu, Complex.ONE, w);
          return n == 1
              ? plain.plus(plain.times(nu * r)).times(1 / (r * r))
              : plain.times(n == 0 ? 1 : r / nu);
        };
    return anyKind(dice, nu, x -> pow(x, n) * exp(-x), transform)
        .omegas(nu > 10 ? nu / 100 : 1e-7, 1e7);
  }

  private static Problem twoScales(Dice dice) {
    double nu = order(dice, 30);
    double a = dice.logUniform("a", 1, 1e6);
    double b = dice.logUniform("b", 1e-6, 1e6);
    return anyKind(
        dice,
        nu,
        x -> exp(-x) + b * exp(-a * x),
        w -> laplace(nu, Complex.ONE, w).plus(laplace(nu, Complex.ONE.multiply(a), w).times(b)));
  }

  private static Problem dampedWave(Dice dice) {
    double nu = order(dice, 60);
    Complex a = Complex.ofCartesian(1, dice.logUniform("b", 0.1, 40));
    Problem problem =
        dice.chance(0.5)
            ? Problem.of(
                BesselKernel.j(nu),
                Integral.ofComplex(x -> a.multiply(-x).exp()),
                w -> laplace(nu, a, w))
            : anyKind(
                dice, nu, x -> exp(-x) * Math.cos(a.imag() * x), w -> laplace(nu, a, w).real());
    return problem.omegas(0.1, 1000);
  }

  /** From p = 1/2 on, the value is an Abel sum. */
  private static Problem power(Dice dice) {
    double nu = order(dice, 1000);
    double p = dice.uniform("p", Math.max(-nu - 0.96, -4), 2);
    double a = (nu + p + 1) / 2;
    double b = (nu - p + 1) / 2;
    double ratio = b > 1 ? GammaRatio.delta(a, -p) : Gamma.value(a) / Gamma.value(b);
    double size = (abs(ratio) + (b > 1 ? 0 : Gamma.value(a))) * (20 + 4 / a);
    Exact atOne = new Exact(Complex.ofCartesian(ratio, 0), size).times(pow(2, p));
    return anyKind(dice, nu, x -> pow(x, p), w -> atOne.times(pow(w, -p) / w));
  }

  private static Problem logarithm(Dice dice) {
    double nu = order(dice, 1000);
    // The recurrence takes Digamma to where it has all its digits.
    Exact digamma = Exact.of(Digamma.value((nu + 1) / 2 + 1000));
    for (int k = 999; k >= 0; k--) {
      digamma = digamma.minus(Exact.of(1 / ((nu + 1) / 2 + k)));
    }
    Exact psi = digamma;
    return anyKind(dice, nu, Math::log, w -> psi.plus(Exact.of(log(2 / w))).times(1 / w));
  }

  private static Problem gaussian(Dice dice) {
    double nu = order(dice, 25);
    return anyKind(
            dice,
            nu,
            x -> x > 40 ? 0 : pow(x, nu + 1) * exp(-x * x),
            w -> Exact.exp(-w * w / 4, 0).times(pow(w / 2, nu) / 2))
        .omegas(1e-4, 100);
  }

  private static Problem screened(Dice dice) {
    double nu = order(dice, 6);
    double mu = dice.uniform("mu", Math.max(-0.5, nu / 2 - 0.7), nu + 3);
    return anyKind(
            dice,
            nu,
            x -> pow(x, nu + 1) / pow(1 + x * x, mu + 1),
            w -> besselK(nu - mu, w).times(pow(w / 2, mu) / Gamma.value(mu + 1)))
        .omegas(1e-4, 100);
  }

  private static Problem sommerfeld(Dice dice) {
    Complex k = Complex.ofCis(dice.uniform("angle", 0, 1.5));
    double z = dice.logUniform("z", 1e-3, 10);
    return Problem.of(
            BesselKernel.j(0),
            Integral.ofComplex(
                x -> {
                  Complex u = k.multiply(k).add(x * x).sqrt();
                  return u.multiply(-z).exp().multiply(x).divide(u);
                }),
            w -> {
              double r = Math.hypot(w, z);
              return Exact.exp(-k.real() * r, -k.imag() * r).times(1 / r);
            })
        .omegas(1e-3, 100);
  }

  /** Weber's second integral: a peak of width 1 at x = c. */
  private static Problem ring(Dice dice) {
    double nu = order(dice, 20);
    double c = dice.logUniform("c", 1, 15);
    return anyKind(
            dice,
            nu,
            x -> x > 45 ? 0 : x * exp(-(x * x + c * c) / 2) * Bessel.i(nu, c * x),
            w -> besselJ(nu, c * w).times(Exact.exp(-w * w / 2, 0)).plus(noise(c * c, nu, c * w)))
        .omegas(1e-2, 30);
  }

  /** Sonine's first integral, with the rim as a limit or left to be found. */
  private static Problem disc(Dice dice) {
    double nu = order(dice, 100);
    boolean told = dice.chance(0.5);
    double mu = dice.chance(0.5) ? dice.oneOf(List.of(0, 1, 2)) : dice.uniform("mu", 0, 3);
    Problem problem =
        anyKind(
            dice,
            nu,
            x -> x > 1 ? 0 : pow(x, nu + 1) * pow((1 - x) * (1 + x), mu),
            w -> besselJ(nu + mu + 1, w).times(Gamma.value(mu + 1) * pow(2 / w, mu) / w));
    return (told ? problem.between(0, 1) : problem).omegas(0.01 + abs(nu) / 10, 1e4);
  }

  private static Problem annulus(Dice dice) {
    double nu = order(dice, 300);
    double a = dice.uniform("a", 0.01, 0.99);
    return anyKind(
            dice,
            nu,
            x -> pow(x, nu + 1),
            w ->
                besselJ(nu + 1, w).minus(besselJ(nu + 1, a * w).times(pow(a, nu + 1))).times(1 / w))
        .between(a, 1)
        .omegas(0.01 + abs(nu) / 4, 1e6);
  }

  private static Problem hole(Dice dice) {
    double nu = order(dice, 12);
    return anyKind(dice, nu, x -> pow(x, 1 - nu), w -> besselJ(nu - 1, w).times(1 / w))
        .between(1, Double.POSITIVE_INFINITY);
  }

  private static Problem divergent(Dice dice) {
    double nu = order(dice, 8);
    double p = -nu - 1 - (dice.chance(0.3) ? 0 : dice.uniform("excess", 0, 2));
    return anyKind(dice, nu, x -> pow(x, p) * exp(-x), w -> null);
  }

  /** Draws a usual order, a negative one, or any up to a limit. */
  private static double order(Dice dice, double highest) {
    if (dice.chance(0.3)) {
      return dice.oneOf(List.of(0.0, 0.0, 1.0, 1.0, 2.0, 0.5, -0.5, 1.5, 2.5));
    }
    if (dice.chance(0.25)) {
      return dice.uniform("nu", -0.97, 0);
    }
    double nu = dice.logUniform("nu", 0.3, highest);
    return dice.chance(0.5) ? Math.floor(2 * nu) / 2 : nu;
  }

  /** Takes f and its transform under J_ν. Above the order −1/2, √x f under j_l is as good. */
  private static Problem anyKind(
      Dice dice, double nu, DoubleUnaryOperator f, DoubleFunction<Exact> transform) {
    if (nu < -0.47 || dice.chance(nu % 1 == 0.5 ? 0.2 : 0.7)) {
      return Problem.of(BesselKernel.j(nu), Integral.of(f), transform);
    }
    return Problem.of(
        BesselKernel.sphericalJ(nu - 0.5),
        Integral.of(x -> sqrt(x) * f.applyAsDouble(x)),
        w -> {
          Exact exact = transform.apply(w);
          return exact == null ? null : exact.times(sqrt(PI / 2 / w));
        });
  }

  /** Returns the transform of exp(−ax), which is (ω/(r + a))^ν/r with r² = a² + ω². */
  private static Exact laplace(double nu, Complex a, double w) {
    Complex r = a.addImaginary(w).sqrt().multiply(a.subtractImaginary(w).sqrt());
    Complex exponent = r.add(a).divide(w).log().multiply(-nu);
    Complex value = exponent.exp().divide(r);
    double sharpness = 1 + Math.pow(a.abs() / r.abs(), 2);
    return new Exact(value, value.abs() * sharpness * (1 + abs(nu) + exponent.abs()));
  }

  private static Exact besselJ(double nu, double x) {
    double value = Bessel.j(nu, x);
    double envelope = x > abs(nu) ? Bessel.amplitude(nu, x).abs() : abs(value);
    double decay = abs(log(envelope + Double.MIN_NORMAL));
    return new Exact(Complex.ofCartesian(value, 0), envelope * (10 + abs(nu) + x + decay));
  }

  private static Exact besselK(double nu, double x) {
    double value = Bessel.k(nu, x);
    return new Exact(Complex.ofCartesian(value, 0), abs(value) * (20 + abs(nu) + x));
  }

  /** Returns 0, give or take some roundings of an f of mass 1 under J_ν(x). */
  private static Exact noise(double roundings, double nu, double x) {
    return new Exact(Complex.ZERO, roundings * (x > nu ? 1 : abs(Bessel.j(nu, x))));
  }
}
