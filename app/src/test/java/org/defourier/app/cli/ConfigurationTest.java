package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.OouraMoriMap;
import org.defourier.app.SettingsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  private static final String COS = "cos exp(-x) --omega 1 --format csv ";

  @TempDir Path folder;

  /** A transform that only a jar in {@code --plugins} declares. */
  public static final class Gentle implements DeTransform {
    @Override
    public String name() {
      return "gentle";
    }

    @Override
    public DeMap map(double h) {
      return new OouraMoriMap(2, 0.2, 0.3);
    }
  }

  @Test
  void aFlagBeatsTheFileAndTheFileBeatsTheDefault() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a"), "selector=fixed\nfixed.h=1/8\nfixed.n=40\nm=30\n");

    Run fromFile = Run.of(COS + "--config", file);
    Run fromFlags = Run.of(COS + "--set n=50 --set fixed.m=20 --config", file);

    assertThat(Run.of(COS).column("status")).containsExactly("converged");
    assertThat(fromFile.out()).contains("unverified,0.125,30,40");
    assertThat(fromFlags.out()).contains("unverified,0.125,20,50");
  }

  @Test
  void aFileMayHoldTheSettingsOfASelectorThatAFlagReplaces() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "selector=fixed\nfixed.h=1/8\n");

    assertThat(Run.of(COS + "--selector adaptive --config", file)).isEqualTo(Run.of(COS));
  }

  @Test
  void anUnknownNameInTheFileGetsTheNearestKnownOne() throws IOException {
    Run run = Run.of(COS + "--config", Files.writeString(folder.resolve("a"), "reltol = 1e-9"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'reltol'", "Did you mean 'rel-tol'?");
  }

  @Test
  void pluginsListsEachSettingWithItsDefault() {
    assertThat(Run.of("plugins --format csv").out())
        .containsSubsequence("transform,phi2,", "setting,phi2.beta,0.25,", "selector,adaptive,");
  }

  @Test
  void aJarInThePluginDirectoryIsListedAndUsed() throws IOException {
    declare(Gentle.class.getName());

    assertThat(Run.of("plugins --format csv --plugins", folder).column("name")).contains("gentle");
    assertThat(Run.of(COS + "--transform gentle --plugins", folder).numbers("value")[0])
        .isCloseTo(0.5, within(1e-10));
    assertThat(Run.of(COS + "--transform gentle").status()).isEqualTo(2);
  }

  @Test
  void aPluginWhoseClassIsMissingIsNamed() throws IOException {
    declare("org.example.Absent");

    Run run = Run.of("plugins --plugins", folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("org.example.Absent").doesNotContain("unexpected");
  }

  @Test
  void aDamagedJarIsNamed() throws IOException {
    Files.writeString(folder.resolve("half.jar"), "PK");

    assertThat(Run.of("plugins --plugins", folder).err()).contains("half.jar is not a sound jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plugins = .", "[phi2]\nPlugins: plugin.jar", "name;value\nplugins;."})
  void aFileNamesItsPluginsFromItsOwnDirectory(String lines) throws IOException {
    declare(Gentle.class.getName());
    Path file = Files.writeString(folder.resolve("a"), lines);

    assertThat(Run.of(COS + "--transform gentle --config", file).numbers("value")[0])
        .isCloseTo(0.5, within(1e-10));
    assertThat(Run.of("plugins --format csv --config", file).column("name")).contains("gentle");
    assertThat(SettingsFile.builder(file).transform("gentle").build().transform())
        .isInstanceOf(Gentle.class);
  }

  @ParameterizedTest
  @CsvSource({"pi,pi", "'1,250','1,250'", "jars\\new,jars\\new", "jars\\\\new,jars\\new"})
  void thePlaceOfPluginsIsAPathAndNoNumber(String typed, String meant) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "plugins = " + typed);

    assertThat(Run.of("plugins --config", file).err()).contains(meant + ": no such file");
  }

  @Test
  void whatTheSelectorIgnoresIsNoted() {
    Run ignored = Run.of(COS + "--error-model published --pole i");

    assertThat(ignored.out()).isEqualTo(Run.of(COS).out());
    assertThat(ignored.err()).contains("'adaptive' ignores --error-model and --pole");
    assertThat(
            Run.withInput(
                    "kernel,f,omega", "batch - --selector denich-novati --abs-tol 1e-6 --bound 1")
                .err())
        .contains("'denich-novati' ignores --bound");
    assertThat(Run.of(COS + "--selector fixed --set h=1 --set n=9 --error-model residue").err())
        .contains("'fixed' ignores");
    assertThat(Run.of("cos 1/(1+x^2) --omega 1 --selector apriori --error-model residue").err())
        .isEmpty();
  }

  private void declare(String className) throws IOException {
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("plugin.jar")))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + DeTransform.class.getName()));
      jar.write(className.getBytes(UTF_8));
    }
  }
}
