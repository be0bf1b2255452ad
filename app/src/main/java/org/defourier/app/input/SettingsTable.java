package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.defourier.app.input.Cells.Quoting;
import org.jspecify.annotations.Nullable;

/** The header of settings that were saved from a spreadsheet, one to a row. */
record SettingsTable(Header header, String nameColumn) {
  private static final List<String> NAME_COLUMNS =
      List.of("key", "name", "setting", "option", "parameter");
  private static final String VALUE_COLUMN = "value";

  /** Returns the table that a line is the header of, or null if it is none. */
  static @Nullable SettingsTable headedBy(String line) {
    for (Header header : Header.readings(line)) {
      for (String name : NAME_COLUMNS) {
        if (header.names().contains(name) && header.names().contains(VALUE_COLUMN)) {
          return new SettingsTable(header, name);
        }
      }
    }
    return null;
  }

  /** Returns the name and the value in a row. */
  List<String> entry(String row) {
    Cells cells = header.split(row);
    checkArgument(cells.quotes() == Quoting.SOUND, "the quotes do not enclose a whole cell");
    header.checkWidth(cells);
    return List.of(header.cell(cells, nameColumn), header.cell(cells, VALUE_COLUMN));
  }
}
