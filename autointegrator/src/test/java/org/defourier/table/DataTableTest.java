package org.defourier.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.defourier.DataTable;
import org.defourier.Extension;
import org.defourier.Interpolation;
import org.defourier.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataTableTest {
  private static final double[] X = Tables.even(1, 4, 7);

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3 4, 1 2 3,     CUBIC,  and y has 3",
    "1 2 3,   1 2 3,     CUBIC,  at least 4 rows",
    "1 2 2 3, 1 2 3 4,   LINEAR, at index 2",
    "3 2 4 1, 1 2 3 4,   LINEAR, must descend",
    "1 2 3 4, 1 NaN 3 4, PCHIP,  finite",
    "1 2 3 4, 1 2 -3 4,  LOG,    one sign",
    "0 2 3 4, 1 2 3 4,   LOG,    positive x"
  })
  void refusesBadRows(String x, String y, Interpolation interpolation, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DataTable.of(numbers(x), numbers(y), interpolation))
        .withMessageContaining(cause);
  }

  @Test
  void copiesItsRowsInEitherOrder() {
    double[] y = {9, 4, 1, 0};
    DataTable square = DataTable.of(new double[] {3, 2, 1, 0}, y);
    y[1] = 100;
    assertThat(square.applyAsDouble(2.5)).isCloseTo(6.25, withinPercentage(1e-13));
    assertThat(square.applyAsDouble(3.1)).isNaN();
  }

  @Test
  void pchipNeverOvershoots() {
    DataTable step = Tables.of(X, x -> x < 2.2 ? 0 : 1, Interpolation.PCHIP);
    assertThat(Tables.values(Tables.even(1, 4, 301), step)).isSorted().startsWith(0).endsWith(1);
  }

  @Test
  void anExtensionContinuesItsOwnKindExactly() {
    DataTable power = Tables.of(X, x -> -3 / (x * x), Interpolation.LOG).extended(Extension.POWER);
    assertThat(power.applyAsDouble(100)).isCloseTo(-3e-4, withinPercentage(1e-11));
    assertThat(power.applyAsDouble(0.01)).isCloseTo(-3e4, withinPercentage(1e-11));
    assertThat(power.extensionTo(5)).isEqualTo("|x|^-2, fitted to the last 3 rows");
    DataTable decay =
        Tables.of(X, x -> Math.exp(-x), Interpolation.CUBIC)
            .extended(Extension.CONSTANT, Extension.EXP);
    assertThat(decay.applyAsDouble(20)).isCloseTo(Math.exp(-20), withinPercentage(1e-11));
    assertThat(decay.applyAsDouble(-5)).isEqualTo(Math.exp(-1));
  }

  @ParameterizedTest
  @CsvSource({"NONE,5,no extension", "EXP,5,y reaches 0", "POWER,-1,cannot cross 0"})
  void saysWhyItDoesNotReachALimit(Extension extension, double limit, String cause) {
    DataTable table = Tables.of(X, x -> 3.7 - x, Interpolation.LINEAR).extended(extension);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TableIntegral.of(table.integral().between(2, limit)))
        .withMessageContaining(cause);
  }

  @Test
  void aWindowNeedsFiniteLimits() {
    DataTable table = Tables.of(X, x -> x, Interpolation.LINEAR).extended(Extension.ZERO);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Window.HANN.applyTo(table.integral().between(0, 1 / 0.0)))
        .withMessageContaining("finite limits");
  }
}
