package org.defourier.precise.function;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each ball must hold the value that apfloat gives, and more bits must make it small. */
class OperationTest {
  private static final int DIGITS = 70;
  private static final Arithmetic WIDE = Arithmetic.withBits(600);

  private static final List<String> POINTS =
      List.of("0.3 0", "-0.7 0", "1e-9 0", "7.3 0", "61.1 0", "0.4 1.1", "-2.2 -0.6", "-9 47");

  private static final Map<Operation, UnaryOperator<Apcomplex>> OF_ONE =
      Map.ofEntries(
          entry(Operation.EXP, ApcomplexMath::exp),
          entry(Operation.LOG, ApcomplexMath::log),
          entry(Operation.SQRT, ApcomplexMath::sqrt),
          entry(Operation.SIN, ApcomplexMath::sin),
          entry(Operation.COS, ApcomplexMath::cos),
          entry(Operation.TAN, ApcomplexMath::tan),
          entry(Operation.ASIN, ApcomplexMath::asin),
          entry(Operation.ACOS, ApcomplexMath::acos),
          entry(Operation.ATAN, ApcomplexMath::atan),
          entry(Operation.SINH, ApcomplexMath::sinh),
          entry(Operation.COSH, ApcomplexMath::cosh),
          entry(Operation.TANH, ApcomplexMath::tanh),
          entry(Operation.ASINH, ApcomplexMath::asinh),
          entry(Operation.ACOSH, OperationTest::acosh),
          entry(Operation.ATANH, ApcomplexMath::atanh),
          entry(Operation.ERF, ApcomplexMath::erf),
          entry(Operation.ERFC, ApcomplexMath::erfc),
          entry(Operation.GAMMA, ApcomplexMath::gamma),
          entry(Operation.LOGGAMMA, ApcomplexMath::logGamma));

  private static final Map<Operation, BinaryOperator<Apcomplex>> OF_AN_ORDER =
      Map.of(
          Operation.POWER, ApcomplexMath::pow,
          Operation.BESSELJ, ApcomplexMath::besselJ,
          Operation.BESSELY, ApcomplexMath::besselY,
          Operation.BESSELI, ApcomplexMath::besselI,
          Operation.BESSELK, ApcomplexMath::besselK);

  /** On the cut, apfloat's own takes the lower side. */
  private static Apcomplex acosh(Apcomplex z) {
    Apcomplex value = ApcomplexMath.acosh(z);
    return z.imag().signum() == 0 && value.imag().signum() < 0 ? value.conj() : value;
  }

  static List<Operation> ofOne() {
    return OF_ONE.keySet().stream().sorted().toList();
  }

  static List<Operation> ofAnOrder() {
    return OF_AN_ORDER.keySet().stream().sorted().toList();
  }

  @ParameterizedTest
  @MethodSource("ofOne")
  void aFunctionOfOneArgumentHoldsItsValue(Operation operation) {
    for (String z : POINTS) {
      check(operation, z, z, OF_ONE.get(operation).apply(reference(z)));
    }
  }

  @ParameterizedTest
  @MethodSource("ofAnOrder")
  void aFunctionOfTwoHoldsItsValue(Operation operation) {
    for (int i = 0; i < POINTS.size(); i++) {
      String z = POINTS.get(i);
      for (String order : List.of(i % 2 == 0 ? "3 0" : "-1.3 0", i == 0 ? "0 0" : "2.5 0")) {
        if (operation != Operation.POWER || !order.equals("0 0")) {
          Apcomplex expected = OF_AN_ORDER.get(operation).apply(reference(order), reference(z));
          check(operation, order, z, expected);
        }
      }
    }
  }

  @Test
  void aRealFormulaHasNoValueOffTheRealLine() {
    Ball minusEight = ball("-8 0", Arithmetic.DOUBLE_DOUBLE);

    assertThat(Operation.SQRT.apply(minusEight, minusEight, false).radius()).isInfinite();
    assertThat(Operation.CBRT.apply(minusEight, minusEight, false).re().doubleValue())
        .isEqualTo(-2);
  }

  @Test
  void aValueThatCancelsSaysSo() {
    Ball tiny = ball("1e-60 0", Arithmetic.DOUBLE_DOUBLE);

    Ball quotient = Operation.LOG1P.apply(tiny, tiny, false).divide(tiny);

    assertThat(quotient.isNearZero()).isTrue();
    assertThat(quotient.radius()).isPositive();
  }

  @Test
  void whatWouldOverflowStillHasATinyReciprocal() {
    Ball huge = ball("1e100 0", Arithmetic.DOUBLE_DOUBLE);

    assertThat(huge.exp().add(1).reciprocal().bound()).isLessThan(-1e9);
  }

  private static void check(Operation operation, String u, String v, Apcomplex expected) {
    Ball truth =
        Ball.of(
            WIDE.of(new BigDecimal(expected.real().toString())),
            WIDE.of(new BigDecimal(expected.imag().toString())),
            Double.NEGATIVE_INFINITY);
    for (int bits : new int[] {100, 160, 800}) {
      Arithmetic arithmetic = Arithmetic.withBits(bits);
      Ball got = operation.apply(ball(u, arithmetic), ball(v, arithmetic), true);
      String what = operation + " of " + u + ", " + v + " in " + arithmetic + ": " + got;

      assertThat(truth.subtract(got).size())
          .as(what)
          .isLessThanOrEqualTo(Math.max(got.radius(), truth.size() - 190));
      if (bits == 800) {
        assertThat(got.radius()).as(what).isLessThan(truth.size() - 500);
      }
    }
  }

  private static Ball ball(String parts, Arithmetic arithmetic) {
    String[] part = parts.split(" ", -1);
    Ball re = Ball.rounded(arithmetic.of(new BigDecimal(part[0])));
    return part[1].equals("0")
        ? re
        : re.add(Ball.rounded(arithmetic.of(new BigDecimal(part[1]))).timesI());
  }

  private static Apcomplex reference(String parts) {
    String[] part = parts.split(" ", -1);
    return new Apcomplex(new Apfloat(part[0], DIGITS), new Apfloat(part[1], DIGITS));
  }
}
