package org.defourier.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.defourier.FourierIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
  @TempDir Path folder;

  private Properties read(String text) throws IOException {
    return SettingsFile.read(Files.writeString(folder.resolve("run.properties"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rel-tol=0.125\nfixed.h=0.5",
        "! old\n; older\nREL_TOL : 1/8  # a remark\nfixed.h 0,5",
        "rel tol: 0.125\n[fixed]\nh = \"0.5\"",
        "My settings\n\n--rel-tol 0.\\\n  125\nfixed.h=\\u0030.5",
        ";rel-tol;0,125;\n;fixed.h;0,5;",
        "Lab,Oslo\n\nValue,Name,Note\n0.125,rel-tol,\n,,aside\n\"0,5\",fixed.h,step",
        "rel-tol=1\nfixed.h=0.5\nrel-tol=0.125"
      })
  void readsSettingsAsPeopleTypeThem(String text) throws IOException {
    assertThat(read(text)).isEqualTo(Map.of("rel-tol", "0.125", "fixed.h", "0.5"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"reltol 1e-9", "h: pi / 32", "relative tolerance: 0.001", "tolerance of 1e-9"})
  void aMisspeltFirstSettingIsNotTakenForATitle(String line) throws IOException {
    FourierIntegrator.Builder builder =
        FourierIntegrator.builder().properties(read(line + "\nthreads = 1"));

    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageContaining("setting");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          threads=1~rel-tol=            | line 2: rel-tol has no value
          max-evaluations=20,000        | line 1: '20,000' is ambiguous
          threads=1~~abs-tol=small      | line 3: abs-tol
          threads=1~}                   | line 2: '}' is not NAME = VALUE
          name,value~rel-tol,0,5        | line 2: the row has 3 cells
          name,value~,phi1              | line 2: 'phi1' has no name
          {"transform": "phi1"}         | no line is a setting
          """)
  void refusesWhatItCannotBeSureOf(String lines, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(lines.replace('~', '\n')))
        .withMessageContainingAll("run.properties", cause);
  }

  @Test
  void readsWhatPropertiesStores() throws IOException {
    Properties stored = new Properties();
    stored.putAll(Map.of("transform", "phi1", "mine.path", "C:\\Müller = a:b\\"));
    Path file = folder.resolve("stored");
    try (OutputStream out = Files.newOutputStream(file)) {
      stored.store(out, "a comment");
    }

    assertThat(SettingsFile.read(file)).isEqualTo(stored);
  }
}
