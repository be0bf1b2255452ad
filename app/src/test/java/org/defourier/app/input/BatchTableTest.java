package org.defourier.app.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTableTest {
  static List<BatchRow> read(byte[] bytes) throws IOException {
    BatchTable table =
        new BatchTable(
            new ByteArrayInputStream(bytes),
            Encoding.GUESSED,
            Set.of(),
            new FormulaFiles(Path.of(""), Encoding.GUESSED));
    List<BatchRow> rows = new ArrayList<>();
    for (BatchRow row = table.next(); row != null; row = table.next()) {
      rows.add(row);
    }
    return rows;
  }

  static List<BatchRow> read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kernel,f,omega\ncos,min(x,1),2.5",
        "sep=;\nkernel;f;omega;;\ncos;min(x,1);2,5;;\n;;;;",
        "# kernel, f(x), ω\n# a comment\n cos , \"min(x,1)\" , \"2,5\"",
        "```\nkernel|f|omega\ncos|'min(x,1)|2.5\n```",
        "kernel,f,omega\nKernel,F,Omega\ncos,min(x,1),2.5",
        "kernel,f,omega,note\ncos,min(x,1),2.5,\"two\nlines, \"\"quoted\"\"\""
      })
  void readsTablesAsToolsWriteThem(String text) throws IOException {
    assertThat(read(text))
        .singleElement()
        .extracting(BatchRow::kernel, BatchRow::f, BatchRow::omega, BatchRow::fault)
        .containsExactly("cos", "min(x,1)", "2.5", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,250     | 0,5 | 1.250
          1.250     | 0.5 | 1.250
          1.250     | 2   | 1.250
          1,250E-05 | 2   | 1.250E-05
          1,250     | 2   |
          1,250     | 0.5 |
          1.250     | 0,5 |
          1.250,5   | 0,5 |
          (3)       | 2   |
          """)
  void aMarkThatMayGroupThousandsIsReadOnlyIfTheFileSettlesIt(
      String omega, String below, String expected) throws IOException {
    BatchRow row = read("kernel;f;omega\ncos;x;" + omega + "\ncos;x;" + below).get(0);

    if (expected == null) {
      assertThat(row.fault()).contains("omega", omega, "ambiguous");
    } else {
      assertThat(row.omega()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.250", "1,250"})
  void aFileWithBothMarksSettlesNothing(String omega) throws IOException {
    List<BatchRow> rows = read("kernel;f;omega\ncos;x;0,5\ncos;x;3.5\ncos;x;" + omega);

    assertThat(rows).extracting(BatchRow::omega).containsExactly("0.5", "3.5", "");
    assertThat(rows.get(2).fault()).contains(omega, "ambiguous");
  }

  @Test
  void aStrayQuoteOrAnOverlongLineCostsOneRow() throws IOException {
    String overlong = "x".repeat(Lines.MAX_LENGTH + 5);
    List<BatchRow> rows =
        read("kernel,f,omega\ncos,\"x,1\nsin,x,2\ncos," + overlong + ",3\nexp,\"x\",4");

    assertThat(rows).extracting(BatchRow::omega).containsExactly("", "2", "", "4");
    assertThat(rows).extracting(BatchRow::line).containsExactly(2L, 3L, 4L, 5L);
    assertThat(rows.get(2).fault()).contains("1 million");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|no header",
        "kernel,f,frequency|Line 1 lacks omega",
        "kernel,f,omega,OMEGA|two columns named 'omega'",
        "PK\3\4 sheet|Save the sheet as CSV"
      })
  void refusesATableWithoutOneClearHeader(String text, String cause) {
    assertThatIllegalArgumentException().isThrownBy(() -> read(text)).withMessageContaining(cause);
  }
}
