package org.defourier.app.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The formats of a {@link Report}. */
public enum Format {
  /** Aligned columns, for people. */
  TABLE,
  /** RFC 4180, with line feeds. */
  CSV,
  /** An array of objects, one on each line. */
  JSON;

  /** Returns the format that a file's extension suggests. */
  public static Format of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".csv") ? CSV : name.endsWith(".json") ? JSON : TABLE;
  }

  RowWriter writer(List<Column> columns, Writer out) throws IOException {
    return switch (this) {
      case TABLE -> new AlignedRows(columns, out);
      case CSV -> new CsvRows(columns, out);
      case JSON -> new JsonRows(columns, out);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
