package org.defourier.app.formula.analysis;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;

/** A random formula, with what it means at one x, for its decimals as they are written. */
record RandomFormula(String text, Supplier<Apcomplex> value) {
  static final int DIGITS = 45;

  private record Unary(String form, UnaryOperator<Apcomplex> function) {}

  private record Binary(String form, BinaryOperator<Apcomplex> function) {}

  private static final Apcomplex ONE = number("1");

  private static final List<Unary> FUNCTIONS =
      List.of(
          new Unary("exp(%s)", ApcomplexMath::exp),
          new Unary("expm1(%s)", z -> ApcomplexMath.exp(z).subtract(ONE)),
          new Unary("log(%s)", ApcomplexMath::log),
          new Unary("log1p(%s)", z -> ApcomplexMath.log(z.add(ONE))),
          new Unary("log10(%s)", z -> ApcomplexMath.log(z, number("10"))),
          new Unary("sqrt(%s)", ApcomplexMath::sqrt),
          new Unary("abs(%s)", ApcomplexMath::abs),
          new Unary("sin(%s)", ApcomplexMath::sin),
          new Unary("cos(%s)", ApcomplexMath::cos),
          new Unary("tan(%s)", ApcomplexMath::tan),
          new Unary("sinc(%s)", z -> ApcomplexMath.sin(z).divide(z)),
          new Unary("asin(%s)", ApcomplexMath::asin),
          new Unary("acos(%s)", ApcomplexMath::acos),
          new Unary("atan(%s)", ApcomplexMath::atan),
          new Unary("sinh(%s)", ApcomplexMath::sinh),
          new Unary("cosh(%s)", ApcomplexMath::cosh),
          new Unary("tanh(%s)", ApcomplexMath::tanh),
          new Unary("asinh(%s)", ApcomplexMath::asinh),
          new Unary("acosh(%s)", ApcomplexMath::acosh),
          new Unary("atanh(%s)", ApcomplexMath::atanh),
          new Unary("erf(%s)", ApcomplexMath::erf),
          new Unary("erfc(%s)", ApcomplexMath::erfc),
          new Unary(
              "erfcx(%s)", z -> ApcomplexMath.exp(z.multiply(z)).multiply(ApcomplexMath.erfc(z))),
          new Unary("gamma(%s)", ApcomplexMath::gamma),
          new Unary("loggamma(%s)", ApcomplexMath::logGamma),
          new Unary("besselj(0,%s)", z -> ApcomplexMath.besselJ(number("0"), z)),
          new Unary("besseli(1.5,%s)", z -> ApcomplexMath.besselI(number("1.5"), z)),
          new Unary("airyai(%s)", ApcomplexMath::airyAi),
          new Unary("(%s)^2", z -> ApcomplexMath.pow(z, 2)),
          new Unary("(%s)^13", z -> ApcomplexMath.pow(z, 13)),
          new Unary("(%s)^(-7)", z -> ApcomplexMath.pow(z, -7)),
          new Unary("(%s)^2.5", z -> ApcomplexMath.pow(z, number("2.5"))));

  private static final List<Binary> OPERATORS =
      List.of(
          new Binary("(%s)+(%s)", Apcomplex::add),
          new Binary("(%s)-(%s)", Apcomplex::subtract),
          new Binary("(%s)*(%s)", Apcomplex::multiply),
          new Binary("(%s)/(%s)", Apcomplex::divide),
          new Binary("(%s)^(%s)", ApcomplexMath::pow));

  /** Numbers at or next to which the functions have zeros, poles and branch points. */
  private static final List<String> DELICATE =
      List.of("1", "2", "-1", "-3", "2.40482556", "3.14159265", "1.5707963", "-2.33810741");

  static RandomFormula draw(SplittableRandom dice, int depth, boolean complex, Apcomplex x) {
    if (depth == 0) {
      return leaf(dice, complex, x);
    }
    RandomFormula u = draw(dice, depth - 1, complex, x);
    if (dice.nextInt(3) > 0) {
      Unary f = FUNCTIONS.get(dice.nextInt(FUNCTIONS.size()));
      return new RandomFormula(f.form.formatted(u.text), () -> f.function.apply(u.operand()));
    }
    RandomFormula v = draw(dice, dice.nextInt(depth), complex, x);
    Binary f = OPERATORS.get(dice.nextInt(OPERATORS.size()));
    return new RandomFormula(
        f.form.formatted(u.text, v.text), () -> f.function.apply(u.operand(), v.operand()));
  }

  /** Returns the value, taken as exact. A huge one would take apfloat's series too long. */
  private Apcomplex operand() {
    Apcomplex z = value.get();
    if (ApcomplexMath.abs(z).doubleValue() > 40) {
      throw new ArithmeticException("too large");
    }
    return z.precision(DIGITS);
  }

  private static RandomFormula leaf(SplittableRandom dice, boolean complex, Apcomplex x) {
    String re = dice.nextInt(3) == 0 ? DELICATE.get(dice.nextInt(DELICATE.size())) : decimal(dice);
    RandomFormula real =
        switch (dice.nextInt(3)) {
          case 0 -> new RandomFormula(re, () -> number(re));
          case 1 -> new RandomFormula("x", () -> x);
          default ->
              new RandomFormula(re + "+x*1e-6", () -> number(re).add(x.multiply(number("1e-6"))));
        };
    String im = decimal(dice);
    return complex
        ? new RandomFormula(
            "%s+(%s)*i".formatted(real.text, im),
            () -> real.value.get().add(number(im).multiply(Apcomplex.I)))
        : real;
  }

  private static String decimal(SplittableRandom dice) {
    double decades = dice.nextInt(4) == 0 ? dice.nextDouble(-10, 0) : dice.nextDouble(-1, 1.4);
    return String.format(
        Locale.ROOT, "%.3e", (dice.nextInt(3) == 0 ? -1 : 1) * Math.pow(10, decades));
  }

  private static Apcomplex number(String decimal) {
    return new Apfloat(decimal, DIGITS);
  }
}
