package org.defourier.precise.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealTest {
  private final Random random = new Random(1);

  /** Runs of ones and of zeros are what carries and guessed digits go wrong on. */
  private Real next(Arithmetic arithmetic) {
    BigInteger digits = BigInteger.ONE;
    for (int length = random.nextInt(arithmetic.bits() + 100); digits.bitLength() < length; ) {
      int run = 1 + random.nextInt(130);
      BigInteger ones = BigInteger.ONE.shiftLeft(run).subtract(BigInteger.ONE);
      BigInteger[] kinds = {BigInteger.ZERO, ones, new BigInteger(run, random)};
      digits = digits.shiftLeft(run).add(kinds[random.nextInt(3)]);
    }
    int size = random.nextBoolean() ? random.nextInt(600) - 300 : random.nextInt(2);
    Real x = arithmetic.of(digits).scalb(size - digits.bitLength());
    return random.nextBoolean() ? x : x.negate();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 105, 160, 400, 1200, 7500})
  void eachOperationIsGoodToTheLastBit(int bits) {
    Arithmetic arithmetic = Arithmetic.withBits(bits);
    MathContext exact = new MathContext(arithmetic.digits() + 40);
    BigDecimal unit = BigDecimal.valueOf(2).pow(-arithmetic.bits(), MathContext.DECIMAL64);
    for (int trial = 0; trial < 100_000 / bits; trial++) {
      Real x = next(arithmetic);
      Real y = next(arithmetic);
      BigDecimal a = x.toBigDecimal(exact);
      BigDecimal b = y.toBigDecimal(exact);
      BigDecimal larger = a.abs().max(b.abs());
      int n = 1 + random.nextInt(Integer.MAX_VALUE >> random.nextInt(30));

      assertClose(x.add(y), a.add(b), larger.multiply(unit));
      assertClose(x.subtract(y), a.subtract(b), larger.multiply(unit));
      assertRelativelyClose(x.multiply(y), a.multiply(b, exact), unit);
      assertRelativelyClose(x.divide(y), a.divide(b, exact), unit);
      assertRelativelyClose(x.divide(n), a.divide(BigDecimal.valueOf(n), exact), unit);
      assertRelativelyClose(x.abs().sqrt(), a.abs().sqrt(exact), unit.add(unit));
      assertRelativelyClose(arithmetic.of(a), a, unit);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5", "-2.5", "3", "-3", "1e-80", "-1e-80", "123456789012345678901.5"})
  void floorRoundsDown(String text) {
    BigDecimal x = new BigDecimal(text);
    for (Arithmetic arithmetic :
        new Arithmetic[] {Arithmetic.DOUBLE_DOUBLE, Arithmetic.ofLimbs(4)}) {
      assertThat(arithmetic.of(x).floor().toBigDecimal(new MathContext(25)))
          .isEqualByComparingTo(x.setScale(0, RoundingMode.FLOOR));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, -1e-310, 0, 0.1, -7e20, Double.MAX_VALUE})
  void aDoubleIsHeldExactly(double x) {
    assertThat(Arithmetic.DOUBLE_DOUBLE.of(x).doubleValue()).isEqualTo(x);
    assertThat(Arithmetic.ofLimbs(3).of(x).doubleValue()).isEqualTo(x);
  }

  private static void assertRelativelyClose(Real got, BigDecimal expected, BigDecimal unit) {
    assertClose(got, expected, expected.abs().multiply(unit));
  }

  private static void assertClose(Real got, BigDecimal expected, BigDecimal allowed) {
    BigDecimal value = got.toBigDecimal(new MathContext(got.arithmetic().digits() + 40));
    assertThat(value.subtract(expected).abs()).isLessThanOrEqualTo(allowed);
  }
}
