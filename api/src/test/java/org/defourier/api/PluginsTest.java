package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
  @TempDir Path folder;

  @Test
  void findsPluginsByNameAndListsThemInOrder() throws IOException {
    Plugins plugins = install("Second", "First");
    assertThat(plugins.transforms()).map(Plugin::name).containsExactly("first", "second");
    assertThat(plugins.transform("second")).isInstanceOf(Second.class);
  }

  @Test
  void aMissingPluginIsNamedWithTheNearestAndTheInstalled() throws IOException {
    Plugins plugins = install("First", "Second");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plugins.transform("secnd"))
        .withMessageContainingAll(
            "'secnd'", "Did you mean 'second'?", "Installed transforms: first, second.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plugins.selector("adaptive"))
        .withMessageContainingAll("'adaptive'", "Installed selectors: none.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plugins.errorModel("residue"))
        .withMessageContainingAll("'residue'", "Installed error models: none.");
  }

  @ParameterizedTest
  @CsvSource({
    "Absent, not found",
    "Unrelated, not a subtype",
    "Unbuildable, no licence",
    "Unnameable, no name today",
    "Nameless, it has no name",
    "AlsoFirst, two transforms are named 'first'"
  })
  void aBrokenPluginIsNamedWithTheCauseAndTheInstalled(String broken, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> install("First", broken, "Second"))
        .withMessageContainingAll("$" + broken, cause, "Installed transforms: first, second.");
  }

  @Test
  void aPluginForALaterJavaIsNamed() throws IOException {
    byte[] header = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE, 0, 0, 1, 0, 0, 0};
    Path directory = Files.createDirectories(folder.resolve("org/defourier/api"));
    Files.write(directory.resolve("PluginsTest$Future.class"), header);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> install("Future", "First"))
        .withMessageContainingAll("$Future", "more recent version", "Installed transforms: first.");
  }

  @Test
  void aMalformedServiceFileIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> install("two words"))
        .withMessageContaining("META-INF/services/org.defourier.api.DeTransform");
  }

  @Test
  void theContextLoaderIsUsedOnlyIfItSeesTheApi() throws IOException {
    try (URLClassLoader loader = loader("First")) {
      assertThat(loadUnder(loader).transforms()).hasSize(1);
    }
    URL[] urls = {folder.toUri().toURL()};
    try (URLClassLoader blind = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
      assertThat(loadUnder(blind).transforms()).isEmpty();
    }
    assertThat(loadUnder(null).transforms()).isEmpty();
  }

  private static Plugins loadUnder(ClassLoader context) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(context);
    try {
      return Plugins.load();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private Plugins install(String... nestedClasses) throws IOException {
    try (URLClassLoader loader = loader(nestedClasses)) {
      return Plugins.load(loader);
    }
  }

  private URLClassLoader loader(String... nestedClasses) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(DeTransform.class.getName()),
        List.of(nestedClasses).stream().map(name -> getClass().getName() + "$" + name).toList());
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  public static class First implements DeTransform {
    @Override
    public String name() {
      return "first";
    }

    @Override
    public DeMap map(double h) {
      return new OouraMoriMap(0, 3, 3);
    }
  }

  public static class AlsoFirst extends First {}

  public static class Second extends First {
    @Override
    public String name() {
      return "second";
    }
  }

  public static class Unrelated {}

  public static class Unbuildable extends First {
    public Unbuildable() {
      throw new IllegalStateException("no licence");
    }
  }

  public static class Unnameable extends First {
    @Override
    public String name() {
      throw new IllegalStateException("no name today");
    }
  }

  public static class Nameless extends First {
    @Override
    public String name() {
      return null;
    }
  }
}
