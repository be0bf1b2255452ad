package org.defourier.precise.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.junit.jupiter.api.Test;

/** The table is mpmath's values to 40 digits, and cases/plane.py writes it. */
class PlaneTest {
  private static final int BITS_OF_TABLE = 126;

  @Test
  void eachBallHoldsItsValueAndMoreBitsMakeItSmall() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("..", "cases", "plane.tsv"));
    assertThat(lines).hasSizeGreaterThan(1000);
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t", -1);
      Operation operation = Operation.valueOf(row[0].toUpperCase(Locale.ROOT));
      Arithmetic wide = Arithmetic.withBits(200);
      Ball truth =
          Ball.of(wide.of(new BigDecimal(row[4])), wide.of(new BigDecimal(row[5])), -1e300);
      double unseen = truth.size() - BITS_OF_TABLE;
      double radius = Double.POSITIVE_INFINITY;
      for (int bits = 100; radius > unseen; bits *= 2) {
        Arithmetic arithmetic = Arithmetic.withBits(bits);
        Ball z = exact(row[2], row[3], arithmetic);
        Ball got = operation.apply(row[1].isEmpty() ? z : exact(row[1], "0", arithmetic), z, true);
        radius = got.radius();

        assertThat(bits).as(line).isLessThan(4000);
        assertThat(truth.subtract(got.in(wide)).size())
            .as("%s in %d bits", line, bits)
            .isLessThanOrEqualTo(Math.max(radius, unseen));
      }
    }
  }

  /** The table's arguments are doubles. */
  private static Ball exact(String re, String im, Arithmetic arithmetic) {
    return Ball.of(
        arithmetic.of(Double.parseDouble(re)),
        arithmetic.of(Double.parseDouble(im)),
        Double.NEGATIVE_INFINITY);
  }
}
