package org.defourier.app.needles;

import static java.lang.Math.PI;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/** Narrow peaks and pulses, each in several spellings. */
final class Needles {
  /** A function of U, with its transform over the whole line. */
  private record Form(UnaryOperator<Complex> transform, List<String> spellings) {
    Form(UnaryOperator<Complex> transform, String... spellings) {
      this(transform, List.of(spellings));
    }
  }

  private static final List<Form> COMPACT =
      List.of(
          new Form(
              Needles::gauss,
              "exp(-U^2)",
              "1/exp(U*U)",
              "e^(-U^2/4)*exp(-0.75*U^2)",
              "0.5^(U^2/log(2))",
              "exp(-U^2/40)^40",
              "exp(-abs(U)^2)",
              "sqrt(exp(-2*U^2))"),
          new Form(t -> real(PI).divide(t.multiply(PI / 2).cos()), "sech(U)", "2/(exp(U)+exp(-U))"),
          new Form(t -> logistic(t.divide(2)).multiply(2), "1/cosh(U)^2", "1-tanh(U)^2"),
          new Form(Needles::logistic, "1/(2+2*cosh(U))", "1/((1+exp(U))*(1+exp(-U)))"),
          new Form(
              t -> real(2).divide(t.multiply(t).subtractFrom(1)),
              "exp(-abs(U))",
              "exp(-sqrt(U^2))",
              "exp(min(U,-U))"),
          new Form(
              t -> Complex.ONE.divide(t.subtractFrom(1)),
              "if(U>0, exp(-U), 0)",
              "step(U)*exp(-abs(U))"),
          new Form(
              Needles::box,
              "step(1-U)*step(1+U)",
              "(abs(U)<1)",
              "(sign(U+1)-sign(U-1))/2",
              "step(1-U^2)",
              "if(-1<U<1, 1, 0)",
              "floor(1.5/(1+U^2/2))"),
          new Form(
              t -> box(t.divide(2)).multiply(box(t.divide(2))).divide(4),
              "max(0, 1-abs(U))",
              "max(0, min(1-U, 1+U))",
              "1-min(1, abs(U))"),
          new Form(
              t -> box(t).multiply(PI * PI).divide(t.multiply(t).add(PI * PI)),
              "(abs(U)<1)*(1+cos(pi*U))",
              "1+cos(pi*min(1, abs(U)))"),
          new Form(
              t -> box(t).multiply(logistic(t.divide(10))),
              "(tanh(5*U+5)-tanh(5*U-5))/2",
              "1/(1+exp(10*(U-1)))-1/(1+exp(10*(U+1)))"),
          new Form(
              t -> box(t).multiply(gauss(t.divide(20))).divide(Math.sqrt(PI)),
              "(erf(20*(U+1))-erf(20*(U-1)))/2",
              "(erfc(20*U-20)-erfc(20*U+20))/2"));

  /** Its transform holds for imaginary arguments only. */
  private static final Form LORENTZIAN =
      new Form(
          t -> real(PI * Math.exp(-t.abs())),
          "1/(1+U^2)",
          "(U*U+1)^(-1)",
          "im(1/(U-i))",
          "1/abs(U+i)^2");

  private Needles() {}

  /** Returns a needle of about unit area, which is negligible beyond 50 widths. */
  static Piece compact(SplittableRandom dice, double centre, double width) {
    return place(dice, pick(dice, COMPACT), centre, width);
  }

  /** Returns one with long tails, for the whole line. */
  static Piece lorentzian(SplittableRandom dice, double centre, double width) {
    return place(dice, LORENTZIAN, centre, width);
  }

  /** Returns a Gaussian whose square is multiplied out. */
  static Piece expanded(double centre, double width) {
    return new Piece(
        "exp((2*%1$s*x-x^2-%1$s^2)/%2$s^2)/%2$s".formatted(centre, width),
        s -> s.multiply(centre).exp().multiply(gauss(s.multiply(width))));
  }

  /** Returns (x/c)ⁿ exp(n − nx/c) / c for x > 0. Γ(n + 1) is from Stirling's series. */
  static Piece gamma(double centre, double n) {
    double area = Math.sqrt(2 * PI / n) * Math.exp(1 / (12 * n) - 1 / (360 * n * n * n));
    return new Piece(
        "(x/%1$s*exp(1-x/%1$s))^%2$s/%1$s".formatted(centre, n),
        s -> s.multiply(-centre / n).add(1).pow(-n - 1).multiply(area));
  }

  private static Piece place(SplittableRandom dice, Form form, double centre, double width) {
    String u =
        pick(
            dice,
            List.of(
                "((x-(%s))/%s)".formatted(centre, width),
                "(%s*(x+(%s)))".formatted(1 / width, -centre),
                "(x/%2$s-(%1$s)/%2$s)".formatted(centre, width),
                "((x/(%s)-1)*(%s))".formatted(centre, centre / width)));
    return new Piece(
        "(%s)/%s".formatted(pick(dice, form.spellings).replace("U", u), width),
        s -> s.multiply(centre).exp().multiply(form.transform.apply(s.multiply(width))));
  }

  static <T> T pick(SplittableRandom dice, List<T> choices) {
    return choices.get(dice.nextInt(choices.size()));
  }

  private static Complex gauss(Complex t) {
    return t.multiply(t).divide(4).exp().multiply(Math.sqrt(PI));
  }

  private static Complex logistic(Complex t) {
    return t.abs() == 0 ? Complex.ONE : t.multiply(PI).divide(t.multiply(PI).sin());
  }

  private static Complex box(Complex t) {
    return t.abs() == 0 ? real(2) : t.sinh().divide(t).multiply(2);
  }

  static Complex real(double x) {
    return Complex.ofCartesian(x, 0);
  }
}
