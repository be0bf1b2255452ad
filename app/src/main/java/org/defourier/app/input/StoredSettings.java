package org.defourier.app.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/**
 * What a settings file holds.
 *
 * @param properties the settings that the builder takes
 * @param pluginPlaces where the file says that plugins are
 */
public record StoredSettings(Properties properties, List<Path> pluginPlaces) {
  /** Reads a file. A relative path in it starts from the file's own directory. */
  public static StoredSettings read(Path file, Encoding encoding) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Properties properties = SettingsReader.read(in, encoding);
      return new StoredSettings(
          properties,
          properties.remove(SettingsReader.PLUGINS) instanceof String place
              ? List.of(resolve(file, place))
              : List.of());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  /** A pipe has no directory, so the working one stands in. */
  private static Path resolve(Path file, String place) throws IOException {
    if (place.startsWith("~/")) {
      return Path.of(System.getProperty("user.home"), place.substring(2));
    }
    return Files.isRegularFile(file) ? file.toRealPath().resolveSibling(place) : Path.of(place);
  }
}
