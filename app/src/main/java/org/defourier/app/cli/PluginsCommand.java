package org.defourier.app.cli;

import java.io.IOException;
import java.util.List;
import org.defourier.api.Plugin;
import org.defourier.api.Plugins;
import org.defourier.api.Setting;
import org.defourier.app.output.Column;
import org.defourier.app.output.Console;
import org.defourier.app.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code plugins}. */
@Command(
    description = "List the installed plugins, with their settings and defaults.",
    footer = {"  defourier plugins", "  defourier plugins --plugins my-jars --format json"})
final class PluginsCommand extends Subcommand {
  private static final List<Column> COLUMNS =
      List.of(Column.of("kind"), Column.of("name"), Column.of("default"), Column.of("description"));

  @Mixin SourceOptions sources = new SourceOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run(Console console) throws IOException {
    Plugins installed = sources.plugins();
    try (Report report = output.open(console, COLUMNS, sources.config)) {
      list("transform", installed.transforms(), report);
      list("selector", installed.selectors(), report);
      list("error-model", installed.errorModels(), report);
      report.commit();
    }
    return Exit.SUCCESS;
  }

  private static void list(String kind, List<? extends Plugin> plugins, Report report)
      throws IOException {
    for (Plugin plugin : plugins) {
      report.row(kind, plugin.name(), null, plugin.description());
      for (Setting setting : plugin.settings()) {
        String key = plugin.name() + "." + setting.name();
        report.row("setting", key, setting.defaultValue(), setting.description());
      }
    }
  }
}
