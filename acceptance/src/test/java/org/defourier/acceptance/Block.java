package org.defourier.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param line where its opening fence is
 * @param directive the HTML comment before it, or an empty string
 * @param output the {@code text} block that directly follows it, or null
 */
record Block(int line, String directive, String language, String text, String output) {
  private static final Pattern FENCED =
      Pattern.compile(
          "(?:^ *<!-- *(?<directive>[^\\n]*?) *-->\\s*?)?"
              + "^(?<fence> *```)(?<language>[^\\n]*)\\n(?<text>.*?)^\\k<fence> *$"
              + "(?:\\s*?^ *```text\\n(?<output>.*?)^ *``` *$)?",
          Pattern.MULTILINE | Pattern.DOTALL);

  static List<Block> of(String markdown) {
    String page = markdown.replace("\r\n", "\n");
    List<Block> blocks = new ArrayList<>();
    for (Matcher match = FENCED.matcher(page); match.find(); ) {
      blocks.add(
          new Block(
              (int) page.substring(0, match.start("fence")).lines().count() + 1,
              match.group("directive") == null ? "" : match.group("directive"),
              match.group("language").strip(),
              match.group("text").indent("```".length() - match.group("fence").length()),
              match.group("output")));
    }
    return blocks;
  }
}
