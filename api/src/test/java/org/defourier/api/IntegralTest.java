package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IntegralTest {
  private static final DoubleUnaryOperator F = Math::exp;
  private static final Integral PLAIN = Integral.of(F);

  @Test
  void eachChangeKeepsTheOthersAndLeavesTheOriginal() {
    Pole pole = Pole.at(Complex.I);
    Integral full = PLAIN.between(3, -1).withBreaks(2).withPoles(pole).withBound(5).between(4, -2);
    assertThat(full.integrand()).isEqualTo(new Integrand.OfReal(F));
    assertThat(new double[] {full.from(), full.to()}).containsExactly(4, -2);
    assertThat(full.breaks()).containsExactly(2.0);
    assertThat(full.poles()).containsExactly(pole);
    assertThat(full.bound()).hasValue(5);

    assertThat(new double[] {PLAIN.from(), PLAIN.to()})
        .containsExactly(0, Double.POSITIVE_INFINITY);
    assertThat(PLAIN.breaks()).isEmpty();
    assertThat(PLAIN.poles()).isEmpty();
    assertThat(PLAIN.bound()).isEmpty();
  }

  @Test
  void breaksAreSortedCopiesWithoutRepeats() {
    double[] points = {2, -0.0, 1, 0, 2};
    Integral integral = PLAIN.withBreaks(points);
    points[0] = 7;
    assertThat(integral.breaks()).containsExactly(0.0, 1.0, 2.0);
  }

  @Test
  void breaksCanBeAddedAsWellAsReplaced() {
    assertThat(PLAIN.withBreaks(3, 1).plusBreaks(2, 3).breaks()).containsExactly(1.0, 2.0, 3.0);
    assertThat(PLAIN.withBreaks(3, 1).withBreaks(2).breaks()).containsExactly(2.0);
  }

  @Test
  void aComplexFunctionOfArraysAnswersForOnePoint() {
    Integral integral =
        Integral.ofComplexArrays(
            (x, real, imaginary, count) -> {
              for (int i = 0; i < 16; i++) {
                real[i] = x[i];
                imaginary[i] = -2 * x[i];
              }
            });

    assertThat(integral.isComplex()).isTrue();
    assertThat(integral.integrand().at(3)).isEqualTo(Complex.ofCartesian(3, -6));
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void aCarrierMovesTheWavesThatWereStated(Kernel second) {
    for (Kernel first : Kernel.values()) {
      Integral product = PLAIN.timesCarrier(first, 0.1).timesCarrier(second, 0.7);
      Waves last = product.waves().get(product.waves().size() - 1);

      Complex sum = Complex.ZERO;
      for (Waves.Wave wave : last.terms()) {
        assertThat(Math.abs(wave.frequency())).isIn(0.7 + 0.1, 0.7 - 0.1);
        sum = sum.add(wave.envelope().at(2).multiply(Complex.ofCis(2 * wave.frequency())));
      }
      Complex stated = product.isComplex() ? sum : Complex.ofCartesian(sum.real(), 0);
      assertThat(stated.subtract(product.integrand().at(2)).abs()).isLessThan(1e-14);
    }
  }

  @Test
  void aCarrierScalesTheResiduesThatWereStated() {
    Integral lorentzian = PLAIN.withPoles(Pole.at(Complex.I, Complex.ofCartesian(0, -0.5)));

    assertThat(lorentzian.timesCarrier(Kernel.COS, 2).poles())
        .extracting(pole -> pole.residue().orElseThrow().imag())
        .containsExactly(-0.5 * Math.cosh(2));
    assertThat(lorentzian.timesCarrier(Kernel.EXP, 2).poles())
        .extracting(pole -> pole.residue().orElseThrow().imag())
        .containsExactly(-0.5 * Math.exp(-2), 0.5 * Math.exp(2));
  }

  @Test
  void refusesBadFactsByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLAIN.between(0, Double.NaN))
        .withMessageContaining("limit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLAIN.withBreaks(1, Double.POSITIVE_INFINITY))
        .withMessageContaining("break point");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLAIN.withBound(0))
        .withMessageContaining("bound");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pole.at(Complex.I, Complex.ofCartesian(Double.NaN, 0)))
        .withMessageContaining("residue");
  }
}
