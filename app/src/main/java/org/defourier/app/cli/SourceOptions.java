package org.defourier.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.defourier.api.Plugins;
import org.defourier.app.input.Encoding;
import org.defourier.app.input.PluginJars;
import org.defourier.app.input.StoredSettings;
import org.defourier.app.output.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where settings and plugins are, and how text files are read. */
final class SourceOptions {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A file of settings. Flags beat it.")
  @Nullable Path config;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A directory of plugin jars, or one jar. Repeatable.")
  List<Path> places = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the files that are read, such as windows-1251.")
  Encoding encoding = Encoding.GUESSED;

  private @Nullable StoredSettings stored;

  /** Returns the settings of {@code --config} that the builder takes. */
  Properties settings() throws IOException {
    return stored().properties();
  }

  /** Returns the built-in plugins, and those that the flags and the settings file add. */
  Plugins plugins() throws IOException {
    List<Path> all = new ArrayList<>(places);
    all.addAll(stored().pluginPlaces());
    return PluginJars.load(all);
  }

  /** Reads the file once, as it may be a pipe. */
  private StoredSettings stored() throws IOException {
    if (stored == null) {
      try {
        stored =
            config == null
                ? new StoredSettings(new Properties(), List.of())
                : StoredSettings.read(config, encoding);
      } catch (IOException e) {
        throw new IOException("cannot read " + config + ": " + Text.reason(e), e);
      }
    }
    return stored;
  }
}
