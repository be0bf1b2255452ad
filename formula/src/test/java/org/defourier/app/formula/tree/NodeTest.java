package org.defourier.app.formula.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NodeTest {
  @Test
  void theBranchNotTakenCannotSpoilAChoice() {
    Node choice = Node.choice(0, 1, 2);

    assertThat(choice.apply(1, 5, Double.NaN)).isEqualTo(5);
    assertThat(choice.apply(0, Double.NaN, 7)).isEqualTo(7);
    assertThat(choice.apply(Double.NaN, 5, 7)).isNaN();
  }

  @Test
  void aNodeFollowsItsArgumentsWhenTheyMove() {
    assertThat(Node.of(Op.DIVIDE, 1, 2).over(new int[] {0, 4, 3}))
        .isEqualTo(Node.of(Op.DIVIDE, 4, 3))
        .hasSameHashCodeAs(Node.of(Op.DIVIDE, 4, 3))
        .isNotEqualTo(Node.of(Op.DIVIDE, 3, 4));
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "EXP", "LOG", "LOG1P", "SQRT", "TAN", "ASIN", "ATANH", "ERFC", "GAMMA", "SINC", "POWER"
      })
  void aComplexOperationJoinsItsRealTwinAtTheAxis(Op op) {
    Complex near =
        ComplexMath.apply(op, Complex.ofCartesian(0.4, 1e-13), Complex.ofCartesian(1.7, 0));

    assertThat(near.real()).isCloseTo(Node.of(op, 0, 1).apply(0, 0.4, 1.7), within(1e-12));
  }

  @Test
  void aLongQuoteIsCutBetweenCharacters() {
    assertThat(Quotes.quote("𝑥".repeat(50))).isEqualTo("'" + "𝑥".repeat(36) + "...'");
  }
}
