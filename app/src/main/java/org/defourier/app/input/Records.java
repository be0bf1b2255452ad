package org.defourier.app.input;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.defourier.app.input.Lines.TextLine;
import org.jspecify.annotations.Nullable;

/** The lines of a data file, each joined to those over which a quoted note in it runs. */
final class Records {
  /** So many lines that start with a number outvote any header. */
  static final int ENOUGH_ROWS = 300;

  private static final int MAX_PREVIEWED = 20_000;

  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\",;|]*+[-+−.]*+\\d");
  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\t])\"[^\"]*+$");
  private static final Pattern CLOSING_QUOTE = Pattern.compile("[^\"]*+\"([,;\t]|$)");
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d[,;\t] *+-?\\d");

  /** A spreadsheet's errors, such as #DIV/0!, are no comments. */
  static final Pattern SHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,5}[!?])");

  private final Lines lines;
  private final Deque<TextLine> unread = new ArrayDeque<>();

  Records(Lines lines) {
    this.lines = lines;
  }

  /** Returns whether a line is a comment, or a directive such as GROMACS writes. */
  static boolean isComment(String line) {
    String text = line.stripLeading();
    return (!text.isEmpty()
            && "#%!@&".indexOf(text.charAt(0)) >= 0
            && !SHEET_ERROR.matcher(text).lookingAt())
        || text.startsWith("//")
        || text.startsWith("```");
  }

  static boolean startsWithNumber(TextLine line) {
    return STARTS_WITH_NUMBER.matcher(line.text()).lookingAt();
  }

  /** Returns the next record, or null at the end. */
  @Nullable TextLine next() throws IOException {
    return unread.isEmpty() ? read() : unread.removeFirst();
  }

  /** Puts records back, to be read again in this order. */
  void unread(List<TextLine> records) {
    for (int i = records.size() - 1; i >= 0; i--) {
      unread.addFirst(records.get(i));
    }
  }

  /** Returns enough of what follows to tell a header from the rows, and leaves it unread. */
  List<TextLine> preview() throws IOException {
    List<TextLine> start = new ArrayList<>();
    int rows = 0;
    long characters = 0;
    while (rows < ENOUGH_ROWS
        && start.size() < MAX_PREVIEWED
        && characters < 4L * Lines.MAX_LENGTH) {
      TextLine line = next();
      if (line == null) {
        break;
      }
      start.add(line);
      characters += line.text().length();
      rows += startsWithNumber(line) ? 1 : 0;
    }
    unread(start);
    return start;
  }

  private @Nullable TextLine read() throws IOException {
    TextLine first = lines.next();
    if (first == null
        || first.text().indexOf('"') < 0
        || first.text().chars().filter(c -> c == '"').count() % 2 == 0
        || !OPEN_QUOTE.matcher(first.text()).find()) {
      return first;
    }
    StringBuilder text = new StringBuilder(first.text());
    TextLine line;
    for (int more = 0; (line = lines.peek(more)) != null; more++) {
      text.append(' ').append(line.text());
      // If a row comes first, the quote was a slip.
      if (TWO_NUMBERS.matcher(line.text().split("\"", 2)[0]).find()) {
        break;
      } else if (CLOSING_QUOTE.matcher(line.text()).lookingAt()) {
        for (int i = 0; i <= more; i++) {
          lines.next();
        }
        return new TextLine(first.number(), text.toString(), first.overlong() || line.overlong());
      }
    }
    return first;
  }
}
