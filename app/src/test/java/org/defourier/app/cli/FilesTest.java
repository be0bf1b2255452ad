package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 10_000})
  void aHardLinkSeesTheNewContent(int oldLength) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "o".repeat(oldLength));
    Path link = Files.createLink(folder.resolve("b.csv"), file);

    Run.of(COS + "--output", file);

    assertThat(Files.readString(link)).isEqualTo(Run.of(COS + "--format csv").out());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "b.csv");
  }

  @Test
  @EnabledIfSystemProperty(named = "user.name", matches = "root")
  void theOwnerAndTheGroupStay() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);

    Run.of(COS + "--output", file);

    assertThat(file).content().startsWith("id,omega");
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 1234, "gid", 5678));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.svg"})
  @EnabledOnOs(OS.LINUX)
  void aPlotThatCannotBeWrittenNamesItsFileAndTheCause(String name) throws IOException {
    Path full = Files.createSymbolicLink(folder.resolve(name), Path.of("/dev/full"));
    Path table = Files.createSymbolicLink(folder.resolve("a.csv"), Path.of("/dev/full"));

    Run run = Run.of(COS + "--plot", full);
    String ofTable = Run.of(COS + "--output", table).err();
    // JUnit would warn of links that lead out of its folder.
    Files.delete(full);
    Files.delete(table);

    assumeFalse(run.err().contains("needs fonts"));
    assertThat(run.err())
        .contains("cannot write " + full)
        .isEqualTo(ofTable.replace("a.csv", name));
  }

  @ParameterizedTest
  @CsvSource({"a.csv,a.svg", "a.svg,a.csv"})
  @EnabledOnOs(OS.LINUX)
  void ifOneFileCannotBeWrittenTheOtherIsNotReplaced(String failing, String kept)
      throws IOException {
    Path full = Files.createSymbolicLink(folder.resolve(failing), Path.of("/dev/full"));
    Path old = Files.writeString(folder.resolve(kept), "old");

    Run run = Run.of(COS + "-o", folder.resolve("a.csv"), "--plot", folder.resolve("a.svg"));
    Files.delete(full);

    assumeFalse(run.err().contains("needs fonts"));
    assertThat(run.status()).isEqualTo(Exit.WRONG_REQUEST);
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly(kept);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theWholeModeAndTheExtendedAttributesStay() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"));
    Files.setAttribute(file, "unix:mode", 02664);
    Files.setAttribute(file, "user:origin", new byte[] {7});

    Run.of(COS + "--output", file);

    assertThat(file).content().startsWith("id,omega");
    assertThat((int) Files.getAttribute(file, "unix:mode") & 07777).isEqualTo(02664);
    assertThat(Files.getAttribute(file, "user:origin")).isEqualTo(new byte[] {7});
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,windows-1251,затухание",
    "1250,windows-1250,żółć",
    "cp932,windows-31j,表①",
    "koi8-r,UTF-16,спад"
  })
  void aNamedEncodingIsUsedUnlessTheFileShowsItsOwn(String named, String actual, String id)
      throws IOException {
    Path file = folder.resolve("a.csv");
    Files.writeString(
        file, "id,kernel,f,omega\n" + id + ",cos,exp(-x),1\n", Charset.forName(actual));

    Run run = Run.of("batch --format csv --encoding " + named, file);

    assertThat(run.column("id")).containsExactly(id);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aDoubtfulEncodingIsNotedAndAnUnknownOneRefused() throws IOException {
    Path file = folder.resolve("a.csv");
    Files.writeString(
        file, "id,kernel,f,omega\nспад,cos,exp(-x),1\n", Charset.forName("windows-1251"));

    assertThat(Run.of("batch", file).err()).contains("Windows-1252", "--encoding");
    assertThat(Run.of("batch --encoding utf-8", file).err()).contains("not UTF-8", "--encoding");
    assertThat(Run.of("batch --encoding elvish", file).err())
        .contains("'elvish' is not a known encoding");
  }
}
