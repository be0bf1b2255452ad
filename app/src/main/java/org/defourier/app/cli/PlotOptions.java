package org.defourier.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.defourier.app.plot.PlotFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for a plot. */
final class PlotOptions {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the results, as .png or .svg.")
  @Nullable Path file;

  @Nullable PlotFile open() throws IOException {
    return open(file);
  }

  /** Opens a file, or returns null if no plot is wanted. */
  static @Nullable PlotFile open(@Nullable Path file) throws IOException {
    try {
      return file == null ? null : new PlotFile(file);
    } catch (NoClassDefFoundError withoutJavaDesktop) {
      throw new IOException(PlotFile.NEEDS_FONTS, withoutJavaDesktop);
    }
  }
}
