package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  private static final String COS = "cos exp(-x) --omega 1,2 ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"a.csv,csv", "a.JSON,json", "a.txt,table"})
  void theExtensionChoosesTheFormat(String name, String format) throws IOException {
    Path file = folder.resolve(name);

    assertThat(Run.of(COS + "--output", file)).isEqualTo(new Run(0, "", ""));
    assertThat(Files.readString(file)).isEqualTo(Run.of(COS + "--format", format).out());
  }

  @Test
  void aRunThatIsRefusedLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");

    assertThat(Run.of(COS + "--transform absent --output", file).status()).isEqualTo(2);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void theOutputMayNotReplaceTheInput() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "kernel,f,omega");

    assertThat(Run.of("batch", file, "--output", folder.resolve("./a.csv")).err())
        .contains("would replace");
    assertThat(file).hasContent("kernel,f,omega");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkAndAPrivateFileStaysPrivate() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file.getFileName());

    Run.of(COS + "--output", link);

    assertThat(link).isSymbolicLink();
    assertThat(file).content().startsWith("id,omega");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }
}
