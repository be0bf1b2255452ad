package org.defourier.app.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ReaderPropertiesTest {
  private static final String SEED = "1999";

  private static final List<List<String>> BATCH =
      List.of(
          List.of("id", "kernel", "f", "omega", "from", "to", "note"),
          List.of("Müller €", "cos", "exp(-1.5*x)", "1.125", "", "", "a, b; \"c\""),
          List.of("b", "sin", "min(x,1)/x²", "-2.5", "0.25", "inf", ""),
          List.of("", "exp", "1/x", "1e-3", "1", "2*pi", "é"));

  private static final Map<String, String> SETTINGS =
      Map.of("transform", "phi1", "rel-tol", "0.25", "denich-novati.gamma", "1.125", "n1", "20");

  @Provide
  Arbitrary<Dialect> dialects() {
    return Dialect.any();
  }

  /** Text made of the pieces that mean something to the readers, and of any others. */
  @Provide
  Arbitrary<String> noise() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            ("kernel f omega cos rel-tol name value , , ; \t \" \" \n \n \r ( ) [ ] # = : \\ \\u"
                    + " 1 . 1,234 e - ' \0 \uFEFF")
                .split(" "));
    return Arbitraries.oneOf(pieces, pieces, pieces, Arbitraries.strings().ofMaxLength(3))
        .list()
        .ofMaxSize(80)
        .map(list -> String.join("", list));
  }

  @Property(seed = SEED, tries = 500)
  void aBatchReadsTheSameInEveryDialect(@ForAll("dialects") Dialect dialect) throws IOException {
    assertThat(BatchTableTest.read(dialect.save(BATCH)))
        .map(r -> List.of(r.id(), r.kernel(), r.f(), r.omega(), r.from(), r.to()))
        .isEqualTo(BATCH.stream().skip(1).map(row -> row.subList(0, 6)).toList());
  }

  @Property(seed = SEED, tries = 500)
  void settingsReadTheSameInEveryDialect(@ForAll("dialects") Dialect dialect) throws IOException {
    List<List<String>> table = new ArrayList<>(List.of(List.of("name", "value", "note")));
    List<String> lines = new ArrayList<>();
    for (String key : SETTINGS.keySet().stream().sorted().toList()) {
      table.add(List.of(key, SETTINGS.get(key), "why, and for whom"));
      lines.add(key + " = " + dialect.localized(SETTINGS.get(key)));
    }

    assertThat(settings(dialect.save(table))).isEqualTo(SETTINGS);
    // Without a header, "Spectra, März" is as good a setting as "transform, phi1".
    if (!dialect.title().contains(",")) {
      assertThat(settings(dialect.encode(lines))).isEqualTo(SETTINGS);
    }
  }

  @Property(seed = SEED, tries = 2000)
  void noiseNeverTouchesTheRowsAroundIt(@ForAll("noise") String noise) throws IOException {
    List<BatchRow> rows =
        BatchTableTest.read("kernel,f,omega\nsin,first,1\n" + noise + "\nexp,last,2\n");

    assertThat(rows).extracting(BatchRow::line).isSorted().doesNotHaveDuplicates();
    assertThat(rows).extracting(BatchRow::f).startsWith("first").endsWith("last");
  }

  @Property(seed = SEED, tries = 2000)
  void noiseIsReadAsSettingsOrRefusedWithALine(@ForAll("noise") String noise) throws IOException {
    try {
      assertThat(settings(("threads = 1\n" + noise).getBytes(UTF_8))).containsKey("threads");
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageMatching("(?s)line \\d+: .+");
    }
  }

  @Property(seed = SEED, tries = 500)
  void bytesWithoutAHeaderAreRefusedInWords(@ForAll byte[] bytes) {
    assertThat(catchThrowable(() -> BatchTableTest.read(bytes)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageMatching("no header.*|this is a workbook.*");
  }

  private static Properties settings(byte[] bytes) throws IOException {
    return SettingsReader.read(new ByteArrayInputStream(bytes), Encoding.GUESSED);
  }
}
