package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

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
