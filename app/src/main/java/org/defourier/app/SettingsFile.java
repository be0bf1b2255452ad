package org.defourier.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Properties;
import org.defourier.FourierIntegrator;
import org.defourier.app.input.Encoding;
import org.defourier.app.input.PluginJars;
import org.defourier.app.input.StoredSettings;

/**
 * Reads a settings file as {@code --config} does.
 *
 * <pre>{@code
 * FourierIntegrator integrator = SettingsFile.builder(Path.of("run.properties")).build();
 * }</pre>
 *
 * <p>The format is that of {@link Properties}, in UTF-8, UTF-16 or Windows-1252. Names may be in
 * any case, and a number may have a decimal comma or be a constant formula such as {@code pi/32}.
 * Two columns saved from a spreadsheet will also do, with or without a title and a header.
 */
public final class SettingsFile {
  private SettingsFile() {}

  /**
   * Returns the settings in a file, with names in lower case and numbers in plain form. The setting
   * {@code plugins} is left out, and no jar is loaded.
   *
   * @throws IllegalArgumentException if a line is malformed or ambiguous; the message names it
   */
  public static Properties read(Path file) throws IOException {
    return StoredSettings.read(file, Encoding.GUESSED).properties();
  }

  /**
   * Returns a builder with the settings in a file, and with the plugins in the directory that it
   * names as {@code plugins}. Their code will run, so the file must be one that you trust.
   *
   * @throws IllegalArgumentException if a line is malformed or ambiguous; the message names it
   */
  public static FourierIntegrator.Builder builder(Path file) throws IOException {
    StoredSettings stored = StoredSettings.read(file, Encoding.GUESSED);
    FourierIntegrator.Builder builder = FourierIntegrator.builder().properties(stored.properties());
    return stored.pluginPlaces().isEmpty()
        ? builder
        : builder.plugins(PluginJars.load(stored.pluginPlaces()));
  }
}
