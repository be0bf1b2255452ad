package org.defourier.app.cli;

import org.defourier.DataTable;
import org.defourier.Extension;
import org.defourier.app.input.DataFile;

/**
 * The table of one {@code --data}.
 *
 * @param name what a formula calls it, or an empty string
 * @param origin what messages call its file
 * @param left its extension below its rows
 * @param right its extension above them
 */
record NamedTable(String name, String origin, DataFile file, Extension left, Extension right) {
  DataTable table() {
    return file.table().extended(left, right);
  }

  double first() {
    return file.table().x(0);
  }

  double last() {
    return file.table().x(file.table().size() - 1);
  }
}
