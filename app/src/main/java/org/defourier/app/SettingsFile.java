package org.defourier.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.defourier.app.input.SettingsReader;

/**
 * Reads a settings file as {@code --config} does.
 *
 * <pre>{@code
 * FourierIntegrator.builder().properties(SettingsFile.read(Path.of("run.properties"))).build()
 * }</pre>
 *
 * <p>The format is that of {@link Properties}, in UTF-8, UTF-16 or Windows-1252. Names may be in
 * any case, and a number may have a decimal comma or be a constant formula such as {@code pi/32}.
 * Two columns saved from a spreadsheet will also do, with or without a title and a header.
 */
public final class SettingsFile {
  private SettingsFile() {}

  /**
   * Returns the settings in a file, with names in lower case and numbers in plain form.
   *
   * @throws IllegalArgumentException if a line is malformed or ambiguous; the message names it
   */
  public static Properties read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return SettingsReader.read(in);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }
}
