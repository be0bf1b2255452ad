package org.defourier.errortheory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.defourier.errortheory.Cases.F2;
import static org.defourier.errortheory.Cases.F4;
import static org.defourier.errortheory.Cases.pole;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.defourier.api.SimplePole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PoleFinderTest {
  @Test
  void findsEveryPoleOfARationalFunctionFromFewSamples() {
    int[] calls = {0};
    List<SimplePole> poles =
        PoleFinder.find(
            x -> {
              calls[0]++;
              return F2.f().applyAsDouble(x);
            },
            1);
    assertThat(poles).hasSize(2);
    assertClose(poles.get(0), F2.poles().get(0), 1e-10);
    assertClose(poles.get(1), F2.poles().get(1), 1e-10);
    assertThat(calls[0]).isLessThan(30);
  }

  @Test
  void findsTheNearestOfARowOfPoles() {
    assertClose(PoleFinder.find(Cases.fermi(5).f(), 1).get(0), pole(0, Math.PI / 5, -0.2, 0), 1e-4);
    assertClose(
        PoleFinder.find(x -> 1 / Math.cosh(x), 1).get(0), pole(0, Math.PI / 2, 0, -1), 1e-4);
  }

  @Test
  void keepsAPoleOnTheNegativeAxisBesideAComplexPair() {
    List<SimplePole> poles = PoleFinder.find(x -> 1 / (1 + x * x * x), 1);
    assertThat(poles).hasSize(2);
    assertClose(poles.get(1), pole(-1, 0, 1.0 / 3, 0), 1e-10);
  }

  @Test
  void toleratesAFormulaThatOverflowsAfterItHasDiedAway() {
    List<SimplePole> poles = PoleFinder.find(x -> Math.sinh(x) / Math.sinh(2 * x), 1);
    assertClose(poles.get(0), pole(0, Math.PI / 2, 0, -0.5), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"1e12, 1", "1e-12, 1", "1, 1e-200", "1e-9, 1e200", "1e5, -1e-30"})
  void doesNotDependOnUnitsNorOnAGoodStart(double length, double height) {
    List<SimplePole> poles = PoleFinder.find(x -> height * F4.f().applyAsDouble(x / length), 1);
    assertThat(poles).hasSize(1);
    assertClose(poles.get(0), pole(2 * length, length, 0, -0.5 * length * height), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({"-0.75", "-0.9", "-1.1", "-1.9", "-3.1"})
  void doesNotTakeABranchPointForThePoleThatItResembles(double power) {
    for (int k = -20; k <= 20; k++) {
      double scale = Math.pow(1.2, k);
      assertThatExceptionOfType(NoPlanException.class)
          .isThrownBy(() -> PoleFinder.find(x -> Math.pow(1 + x * x, power), scale))
          .withMessageContaining("branch point");
    }
  }

  static Stream<Arguments> unusable() {
    return Stream.of(
        refusal("entire", x -> Math.exp(-x)),
        refusal("entire", x -> Math.exp(-x * x)),
        refusal("branch point", x -> 1 / Math.sqrt(1 + x * x)),
        refusal("branch point", x -> Math.pow(1 + x * x, -1.5)),
        refusal("kink", x -> Math.exp(-Math.abs(x - 1))),
        refusal("oscillates", x -> Math.cos(x) / (1 + x * x)),
        refusal("branch point", x -> Math.pow(1 + x * x, -2.5)),
        refusal("branch point", x -> Math.pow(Math.cosh(x), -2.2)),
        refusal("are real", x -> Math.pow(1 + x, -2)),
        refusal("about 3.000 from the end point", x -> 1 / ((x - 3) * (1 + x * x))),
        refusal("are real", x -> 1 / (1 + x)),
        refusal("no limit at the end point", x -> 1 / Math.sqrt(x)),
        refusal("no limit at infinity", x -> x * x * x / (1 + x * x)),
        refusal("the same at every sample", x -> 0),
        refusal("not finite", x -> Math.sqrt(3 - x)));
  }

  @ParameterizedTest
  @MethodSource("unusable")
  void refusesRatherThanGuesses(String reason, DoubleUnaryOperator f) {
    assertThatExceptionOfType(NoPlanException.class)
        .isThrownBy(() -> PoleFinder.find(f, 1))
        .withMessageContaining(reason);
  }

  private static Arguments refusal(String reason, DoubleUnaryOperator f) {
    return Arguments.of(reason, f);
  }

  private static void assertClose(SimplePole found, SimplePole expected, double relative) {
    assertThat(found.location().subtract(expected.location()).abs())
        .isLessThan(relative * expected.location().abs());
    assertThat(found.residue().subtract(expected.residue()).abs())
        .isLessThan(relative * expected.residue().abs());
  }
}
