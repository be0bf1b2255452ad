package org.defourier.app.input;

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

/** Loads plugins from jars that are not on the class path. */
public final class PluginJars {
  private PluginJars() {}

  /** Returns the built-in plugins, and those in some places: each a jar, or a directory of jars. */
  public static Plugins load(List<Path> places) throws IOException {
    ClassLoader ours = PluginJars.class.getClassLoader();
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
