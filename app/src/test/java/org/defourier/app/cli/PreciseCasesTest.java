package org.defourier.app.cli;

import static java.math.MathContext.DECIMAL64;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables that doubles cannot solve. Their values were computed with mpmath. */
class PreciseCasesTest {
  @ParameterizedTest
  @ValueSource(strings = {"tiny", "cancelling", "field-3"})
  void everyRowMeetsTheToleranceWithNoFlag(String table) {
    List<ReferenceCase> cases = ReferenceCase.read(table);
    Run run = Run.of("batch --format csv", ReferenceCase.path(table));

    assertThat(run.column("status")).hasSameSizeAs(cases).containsOnly("converged");
    double[] values = run.numbers("value");
    List<String> imaginary = run.column("imag");
    for (int i = 0; i < values.length; i++) {
      double re = cases.get(i).number("expected_re");
      double im = cases.get(i).number("expected_im");
      assertThat(Math.hypot(values[i] - re, decimal(imaginary.get(i)).doubleValue() - im))
          .as(cases.get(i).toString())
          .isLessThanOrEqualTo(1e-10 * Math.hypot(re, im));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "digits, 30, ''",
    "digits, 100, ''",
    "digits, 20, --transform phi1",
    "corners, 30, ''",
    "corners-principal, 30, --principal-value"
  })
  void everyDigitIsRightButForOneUnitInTheLast(String table, int digits, String flags) {
    List<ReferenceCase> cases = ReferenceCase.read(table);
    Run run =
        Run.of("batch --format csv --digits " + digits + " " + flags, ReferenceCase.path(table));

    assertThat(run.column("status")).hasSameSizeAs(cases).containsOnly("converged");
    List<String> errors = run.column("error");
    for (List<String> part :
        List.of(List.of("value", "expected_re"), List.of("imag", "expected_im"))) {
      List<String> cells = run.column(part.get(0));
      for (int i = 0; i < cells.size(); i++) {
        BigDecimal expected = decimal(cases.get(i).text(part.get(1)));
        BigDecimal got = decimal(cells.get(i));
        BigDecimal off = got.subtract(expected).abs().round(DECIMAL64);
        String row = cases.get(i) + " " + got;
        if (expected.signum() == 0) {
          assertThat(got).as(row).isZero();
        } else {
          assertThat(got.precision()).as(row).isEqualTo(digits);
          assertThat(off).as(row).isLessThanOrEqualTo(got.ulp());
          assertThat(off).as(row).isLessThanOrEqualTo(decimal(errors.get(i)).add(expected.ulp()));
        }
      }
    }
  }

  private static BigDecimal decimal(String cell) {
    return cell.isEmpty() ? BigDecimal.ZERO : new BigDecimal(cell);
  }
}
