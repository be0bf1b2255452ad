package org.defourier.app.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text, with any line ends, in bounded memory and with a bounded look ahead. */
public final class Lines {
  /** Ten times the longest formula, which leaves room for columns that are ignored. */
  public static final int MAX_LENGTH = 1_000_000;

  private static final int MAX_LINES_AHEAD = 1000;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char DOS_END_OF_FILE = 0x1A;

  /**
   * One line, without its end.
   *
   * @param number its number, from 1
   * @param text its first {@link #MAX_LENGTH} characters
   * @param overlong whether it had more
   */
  public record TextLine(long number, String text, boolean overlong) {}

  private final TextReader reader;
  private final char[] buffer = new char[1 << 13];
  private final List<TextLine> ahead = new ArrayList<>();
  private int charactersAhead;
  private int position;
  private int limit;
  private boolean afterReturn;
  private long count;

  /** Starts reading, in any encoding that {@link TextReader} knows. */
  public Lines(InputStream in, Encoding encoding) throws IOException {
    reader = new TextReader(in, encoding);
  }

  /** Removes white space of every kind, no-break spaces included, from both ends. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Returns whether the text so far calls for {@link Encoding#doubt}. */
  public boolean hadStrayBytes() {
    return reader.hadStrayBytes();
  }

  /** Returns the next line, or null at the end. */
  public @Nullable TextLine next() throws IOException {
    if (ahead.isEmpty()) {
      return read();
    }
    TextLine line = ahead.remove(0);
    charactersAhead -= line.text.length();
    return line;
  }

  /** Returns the line that follows {@code skipped} more, or null if that is too far or the end. */
  @Nullable TextLine peek(int skipped) throws IOException {
    while (ahead.size() <= skipped) {
      TextLine line =
          ahead.size() < MAX_LINES_AHEAD && charactersAhead < MAX_LENGTH ? read() : null;
      if (line == null) {
        return null;
      }
      ahead.add(line);
      charactersAhead += line.text.length();
    }
    return ahead.get(skipped);
  }

  private @Nullable TextLine read() throws IOException {
    StringBuilder text = new StringBuilder();
    boolean overlong = false;
    while (position < limit || fill()) {
      char c = buffer[position++];
      boolean endsPair = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (endsPair || c == BYTE_ORDER_MARK || c == ZERO_WIDTH_SPACE || c == DOS_END_OF_FILE) {
        continue;
      } else if (c == '\r' || c == '\n') {
        return new TextLine(++count, text.toString(), overlong);
      }
      overlong = text.length() == MAX_LENGTH;
      if (!overlong) {
        text.append(c);
      }
    }
    return text.isEmpty() ? null : new TextLine(++count, text.toString(), overlong);
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = reader.read(buffer);
    return limit > 0;
  }
}
