package org.defourier.app.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.defourier.api.Plugins;
import org.defourier.app.output.Text;
import picocli.CommandLine.Option;

/** The option that adds plugins. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A directory of plugin jars, or one jar. Repeatable.")
  List<Path> places = new ArrayList<>();

  /** Returns the built-in plugins and the added ones. */
  Plugins load() throws IOException {
    ClassLoader ours = PluginOptions.class.getClassLoader();
    List<URL> jars = new ArrayList<>();
    for (Path place : places) {
      for (Path jar : jarsAt(place)) {
        // A class loader would pass over a damaged jar in silence.
        try {
          new JarFile(jar.toFile()).close();
        } catch (IOException e) {
          throw new IOException("the plugin " + jar + " is not a sound jar: " + Text.reason(e), e);
        }
        jars.add(jar.toUri().toURL());
      }
    }
    return Plugins.load(jars.isEmpty() ? ours : new URLClassLoader(jars.toArray(URL[]::new), ours));
  }

  private static List<Path> jarsAt(Path place) throws IOException {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    }
    try (Stream<Path> files = Files.list(place)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new IOException("cannot read the plugins in " + place + ": " + Text.reason(e), e);
    }
  }
}
