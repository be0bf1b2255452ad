package org.defourier.maths;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** The table is mpmath's values, and cases/special.py writes it. */
class ComplexFunctionsTest {
  private static final Map<String, UnaryOperator<Complex>> FUNCTIONS =
      Map.of(
          "erf", ErrorFunctions::erf,
          "erfc", ErrorFunctions::erfc,
          "erfcx", ErrorFunctions::erfcx,
          "gamma", GammaFunctions::gamma,
          "loggamma", GammaFunctions::logGamma);

  @Test
  void theErrorAndGammaFunctionsKeepThirteenDigitsInEveryQuadrant() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("..", "cases", "special.tsv"));
    assertThat(lines).hasSizeGreaterThan(FUNCTIONS.size());
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t", -1);
      Complex expected = complex(row[3], row[4]);
      Complex actual = FUNCTIONS.get(row[0]).apply(complex(row[1], row[2]));
      // Next to its zeros at 1 and 2, the logarithm is right to an absolute error.
      double size = row[0].equals("loggamma") ? Math.max(1, expected.abs()) : expected.abs();
      assertThat(actual.subtract(expected).abs()).as(line).isLessThan(1e-13 * size);
    }
  }

  private static Complex complex(String re, String im) {
    return Complex.ofCartesian(Double.parseDouble(re), Double.parseDouble(im));
  }
}
