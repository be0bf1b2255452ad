package org.defourier.app.needles;

import static java.lang.Math.PI;
import static org.defourier.app.needles.Decimal.cis;
import static org.defourier.app.needles.Needles.pick;
import static org.defourier.app.needles.Needles.real;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;

/** Backgrounds, features of any width, periodic factors and poles, each in several spellings. */
final class Pairs {
  private Pairs() {}

  /** Returns uⁿ exp(−u) / (n! s) on the half-line, where u = x/s. */
  static Pair hump(SplittableRandom dice, Decimal s, int n) {
    List<String> forms =
        n == 0
            ? List.of(
                "exp(-U)", "1/exp(U)", "0.5^(U/log(2))", "exp(-U/300)^300", "exp(-40*U)^0.025")
            : List.of(
                "U^N*exp(-U)/gamma(N+1)",
                "exp(N*log(U)-U-loggamma(N+1))",
                "(U*exp(-U/N))^N/gamma(N+1)",
                "U^N/exp(U)/gamma(N+1)");
    String text = pick(dice, forms).replace("N", "" + n).replace("U", "(x/" + s + ")");
    return Pair.of(text + "/" + s, nu -> Complex.ofCartesian(1, -nu.hi() * s.value()).pow(-n - 1));
  }

  /** Returns Lévy's density, which is dead next to 0 and has a power for its tail. */
  static Pair levy(Decimal s) {
    return Pair.of(
        "exp(-%1$s/x)*(x/%1$s)^(-1.5)/sqrt(pi)/%1$s".formatted(s),
        nu -> Complex.ofCartesian(0, -nu.hi() * s.value()).sqrt().multiply(-2).exp());
  }

  /** Returns 1/√(sx) on the half-line. It has no integral at ω = 0. */
  static Pair root(Decimal s) {
    return Pair.of(
        "1/sqrt(%s*x)".formatted(s),
        nu -> real(PI).divide(Complex.ofCartesian(0, -nu.hi() * s.value())).sqrt());
  }

  /** Returns exp(−x/t)/t times 1 + h uⁿ exp(−u)/n!, with the sum inside a function. */
  static Pair dented(SplittableRandom dice, Decimal t, Decimal h, Decimal s, int n) {
    String bump = "%s*(x/%2$s)^%3$d*exp(-x/%2$s)/gamma(%3$d+1)".formatted(h, s, n);
    String factor =
        pick(
            dice,
            List.of(
                "(1+B)", "sqrt((1+B)^2)", "exp(log1p(B))", "cosh(acosh(2+2*B))/2", "1/(1/(1+B))"));
    double ratio = s.value() / t.value();
    Pair dent = Pair.of("", nu -> Complex.ofCartesian(1 + ratio, -nu.hi() * s.value()).pow(-n - 1));
    return hump(dice, t, 0)
        .plus(dent.times(h.value() * ratio))
        .written("exp(-x/%1$s)/%1$s*".formatted(t) + factor.replace("B", bump));
  }

  /** Returns 1/L from 0 to L. */
  static Pair level(double length) {
    return Pair.of(
        "1/" + length,
        nu -> {
          DD half = nu.multiply(length / 2);
          return nu.isZero() ? Complex.ONE : cis(half).multiply(cis(half).imag() / half.hi());
        });
  }

  /** Returns exp(−x/s)/s from some start on. */
  static Pair decay(Decimal s, double start) {
    return Pair.of(
        "exp(-x/%1$s)/%1$s".formatted(s),
        nu ->
            cis(nu.multiply(start))
                .multiply(Math.exp(-start / s.value()))
                .divide(Complex.ofCartesian(1, -nu.hi() * s.value())));
  }

  /** Returns a peak of unit area on the whole line. */
  static Pair peak(SplittableRandom dice, Decimal centre, Decimal width) {
    int kind = dice.nextInt(4);
    String form =
        List.of("exp(-U^2)/sqrt(pi)", "1/(1+U^2)/pi", "sech(U)/pi", "exp(-abs(U))/2").get(kind);
    String u = pick(dice, List.of("((x-%s)/%s)", "(x/%2$s-%1$s/%2$s)")).formatted(centre, width);
    return Pair.of(
        form.replace("U", u) + "/" + width,
        nu -> {
          double z = Math.abs(nu.hi()) * width.value();
          double[] sizes = {
            Math.exp(-z * z / 4), Math.exp(-z), 1 / Math.cosh(PI * z / 2), 1 / (1 + z * z)
          };
          return cis(nu.multiply(centre.wide())).multiply(sizes[kind]);
        });
  }

  /** Returns the principal value of 1/(x − a) on the whole line. */
  static Pair pole(Decimal a) {
    return Pair.of(
        "1/(x-%s)".formatted(a),
        nu -> cis(nu.multiply(a.wide())).multiplyImaginary(PI * Math.signum(nu.hi())));
  }

  /** Returns that of (a − b)/((x − a)(x − b)), where b = a + gap. */
  static Pair poles(SplittableRandom dice, Decimal a, Decimal gap) {
    Decimal b = a.plus(gap);
    String divisor =
        pick(
            dice,
            List.of(
                "(x-%s)*(x-%s)".formatted(a, b),
                "x^2-%s*x+%s".formatted(a.plus(b), a.times(b)),
                "x^2-(%1$s+%2$s)*x+%1$s*%2$s".formatted(a, b)));
    return pole(b).plus(pole(a).times(-1)).written("%s/(%s)".formatted(gap, divisor));
  }

  /** Returns that of a Lorentzian of height 1 at c = a + gap, over x − a. */
  static Pair poleOnPeak(SplittableRandom dice, Decimal a, Decimal gap, Decimal width) {
    Decimal c = a.plus(gap);
    double d = gap.value() / width.value();
    Pair peak =
        Pair.of(
            "",
            nu ->
                cis(nu.multiply(c.wide()))
                    .multiply(PI * Math.exp(-Math.abs(nu.hi()) * width.value()))
                    .multiply(Complex.ofCartesian(d, -Math.signum(nu.hi()))));
    String inverse = pick(dice, List.of("1/(x-%s)", "(x+%1$s)/(x^2-%1$s^2)")).formatted(a);
    return pole(a)
        .plus(peak)
        .times(1 / (1 + d * d))
        .written("%s/(1+((x-%s)/%s)^2)".formatted(inverse, c, width));
  }

  /** Multiplies by a finite sum of carriers. */
  static Pair ringing(SplittableRandom dice, Pair envelope, Decimal c) {
    return dice.nextBoolean()
        ? envelope.timesPeriodic("cos(W)", c, 1, k -> k / 2.0)
        : envelope.timesPeriodic("sin(W)^2", c, 2, k -> k == 0 ? 0.5 : (1 - k) / 4.0);
  }

  /** Multiplies by a smooth periodic factor, which has every harmonic. */
  static Pair modulated(SplittableRandom dice, Pair envelope, Decimal c) {
    return dice.nextBoolean()
        ? envelope.timesPeriodic("exp(cos(W))", c, 20, Pairs::besselAtOne)
        : envelope.timesPeriodic("12/(13-5*cos(W))", c, 30, k -> Math.pow(0.2, k));
  }

  /** Multiplies by one with corners. The envelope's transform must fall fast enough for the sum. */
  static Pair chopped(SplittableRandom dice, Pair envelope, Decimal c) {
    return dice.nextBoolean()
        ? envelope.timesPeriodic(
            "sign(cos(W))",
            c,
            Pair.ENDLESS,
            k -> k % 2 * (k % 4 == 1 ? 2 : -2) / (PI * Math.max(1, k)))
        : envelope.timesPeriodic(
            "abs(sin(W))", c, Pair.ENDLESS, k -> k % 2 == 1 ? 0 : 2 / (PI * (1 - (double) k * k)));
  }

  /** Returns I_k(1), by its series. */
  private static double besselAtOne(int k) {
    double term = 1;
    for (int j = 1; j <= k; j++) {
      term /= 2 * j;
    }
    double sum = 0;
    for (int m = 1; m < 12; m++) {
      sum += term;
      term /= 4 * m * (m + k);
    }
    return sum;
  }
}
