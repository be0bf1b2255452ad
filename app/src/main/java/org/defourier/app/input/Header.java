package org.defourier.app.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.defourier.app.input.Lines.TextLine;

/**
 * The header of a table.
 *
 * @param delimiter what separates its cells, and so every row's
 * @param names its cells in lower case, up to the last that is not empty
 * @param headings the same cells in the case in which they were typed
 */
record Header(char delimiter, List<String> names, List<String> headings) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final List<String> REQUIRED = List.of("kernel", "f", "omega");
  private static final List<String> KNOWN = List.of("kernel", "f", "omega", "id", "from", "to");
  private static final int MAX_LINES_ABOVE = 1000;

  /** Reads up to the first line that names the required columns. Lines above it are a title. */
  static Header find(Lines lines) throws IOException {
    String hint = "";
    int fewestMissing = REQUIRED.size();
    for (TextLine line = lines.next();
        line != null && line.number() <= MAX_LINES_ABOVE;
        line = lines.next()) {
      for (Header header : readings(line.text())) {
        List<String> missing = new ArrayList<>(REQUIRED);
        missing.removeAll(header.names);
        if (missing.isEmpty()) {
          header.refuseDoubles(line);
          return header;
        } else if (missing.size() < fewestMissing) {
          fewestMissing = missing.size();
          hint = " Line " + line.number() + " lacks " + String.join(" and ", missing) + ".";
        }
      }
    }
    throw new IllegalArgumentException(
        "no header names the columns kernel, f and omega, with commas, semicolons or tabs between."
            + hint);
  }

  /** Returns the header that a line would be under each delimiter. */
  static List<Header> readings(String line) {
    return DELIMITERS.stream().map(mark -> of(Cells.split(line, mark, false), mark)).toList();
  }

  private static Header of(Cells cells, char delimiter) {
    List<String> names = new ArrayList<>();
    List<String> headings = new ArrayList<>();
    for (int i = 0; i < cells.width(); i++) {
      names.add(name(cells.get(i)));
      headings.add(heading(cells.get(i)));
    }
    return new Header(delimiter, names, headings);
  }

  /** NumPy writes its header as a comment. */
  private static String heading(String cell) {
    return Lines.trim(cell.startsWith("#") ? cell.substring(1) : cell);
  }

  private static String name(String cell) {
    String name = heading(cell).toLowerCase(Locale.ROOT);
    return name.equals("ω") ? "omega" : name.equals("f(x)") ? "f" : name;
  }

  /** Returns whether a heading is that of a column which every batch reads. */
  static boolean isKnown(String heading) {
    return KNOWN.contains(name(heading));
  }

  /** Returns whether a heading is that of a column which holds no number. */
  static boolean isText(String heading) {
    return List.of("kernel", "f", "id").contains(name(heading));
  }

  private void refuseDoubles(TextLine line) {
    for (String name : KNOWN) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw new IllegalArgumentException(
            "line " + line.number() + " has two columns named '" + name + "'. Rename one.");
      }
    }
  }

  /** Splits a row. A formula that is not quoted keeps the commas inside its brackets. */
  Cells split(String record) {
    Cells cells = Cells.split(record, delimiter, false);
    if (delimiter == ',' && openBrackets(cells) > 0) {
      Cells whole = Cells.split(record, delimiter, true);
      if (openBrackets(whole) == 0) {
        return whole;
      }
    }
    return cells;
  }

  /** Refuses a row with more cells than there are columns. */
  void checkWidth(Cells row) {
    if (row.width() > names.size()) {
      throw new IllegalArgumentException(
          "the row has %s cells and the header %s. Put quotes around a cell that holds '%s'"
              .formatted(row.width(), names.size(), delimiter));
    }
  }

  private int openBrackets(Cells row) {
    return cell(row, "f").chars().map(c -> Numbers.nesting((char) c)).sum();
  }

  /** Returns a row's cell in a named column, or an empty string if there is none. */
  String cell(Cells row, String name) {
    return row.get(names.indexOf(name));
  }

  /** Returns whether a row is this header again, as where two tables were joined. */
  boolean isRepeatedBy(Cells row) {
    return name(cell(row, "kernel")).equals("kernel") && names.equals(of(row, delimiter).names);
  }
}
