package org.defourier.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final List<Column> COLUMNS =
      List.of(Column.of("id"), Column.of("value"), Column.error("error"));

  private static String print(Format format, Object... cells) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Report report = new Report(Destination.of(out), format, COLUMNS)) {
      if (cells.length > 0) {
        report.row(cells);
      }
      report.commit();
    }
    return out.toString(UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          =1+1      | '=1+1
          @SUM(A1)  | '@SUM(A1)
          -x+1      | '-x+1
          +A1       | '+A1
          a;=1+1    | "a;=1+1"
          -1.5      | -1.5
          a,"b"     | "a,""b\"""
          """)
  void textStaysTextInCsv(String id, String cell) throws IOException {
    assertThat(print(Format.CSV, id, -2.0, Double.NaN))
        .isEqualTo("id,value,error\n" + cell + ",-2,\n");
  }

  @Test
  void aLaterCellStaysTextWhereSemicolonsSplitIt() throws IOException {
    assertThat(print(Format.CSV, "a", "b;=1+1", "c; d")).endsWith("\na,b;'=1+1,c; d\n");
  }

  @Test
  void textStaysTextInJsonAndWhatIsNoNumberIsNull() throws IOException {
    assertThat(print(Format.JSON, "\"},\\\n", Double.NaN, Double.POSITIVE_INFINITY))
        .isEqualTo("[\n  {\"id\":\"\\\"},\\\\\\n\",\"value\":null,\"error\":null}\n]\n");
    assertThat(print(Format.JSON)).isEqualTo("[]\n");
  }

  @Test
  void aTableRoundsErrorsUpAndHasNoControlCharacters() throws IOException {
    assertThat(print(Format.TABLE, "a\033[2J", null, 1.201e-9))
        .isEqualTo("id     error\na [2J  1.3e-9\n");
  }

  @Test
  void numbersReadBackToTheSameDouble() {
    new Random(1)
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(x -> assertThat(Double.parseDouble(Text.of(x))).isEqualTo(x));
  }

  @Test
  void aFailureToWriteNamesTheFile() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();

    assertThatIOException()
        .isThrownBy(() -> new NamedStream(closed, Path.of("a.csv")).write(1))
        .withMessageStartingWith("cannot write a.csv: ");
  }
}
