package org.defourier.app.input;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** One of the ways in which people and spreadsheets save the same table. */
record Dialect(
    String encoding,
    String lineEnd,
    String delimiter,
    String decimalMark,
    String title,
    long seed) {
  static Arbitrary<Dialect> any() {
    return Combinators.combine(
            Arbitraries.of(
                "UTF-8",
                "UTF-8+BOM",
                "UTF-16LE",
                "UTF-16LE+BOM",
                "UTF-16BE",
                "UTF-16BE+BOM",
                "UTF-32LE+BOM",
                "windows-1252"),
            Arbitraries.of("\n", "\r\n", "\r"),
            Arbitraries.of(",", ";", "\t"),
            Arbitraries.of(".", ","),
            Arbitraries.of("", "Résumé of run 3", "Spectra, März", "Run;;"),
            Arbitraries.longs())
        .as(Dialect::new);
  }

  /** Saves a header and its rows, with the columns shuffled and some cells quoted or padded. */
  byte[] save(List<List<String>> table) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>();
    for (List<String> row : table) {
      List<String> cells = new ArrayList<>(row);
      Collections.shuffle(cells, new Random(seed));
      String line = cells.stream().map(cell -> cell(cell, random)).collect(joining(delimiter));
      lines.add(lines.isEmpty() && random.nextBoolean() ? line.toUpperCase(Locale.ROOT) : line);
      lines.addAll(Collections.nCopies(random.nextInt(2), delimiter.repeat(random.nextInt(3))));
    }
    return encode(lines);
  }

  byte[] encode(List<String> lines) {
    String text = (title.isEmpty() ? "" : title + lineEnd) + String.join(lineEnd, lines);
    return ((encoding.endsWith("+BOM") ? "\uFEFF" : "") + text)
        .getBytes(Charset.forName(encoding.replace("+BOM", "")));
  }

  String localized(String text) {
    return text.replaceAll("(?<=\\d)\\.(?=\\d)", decimalMark);
  }

  private String cell(String plain, Random random) {
    String text = localized(plain);
    return text.contains(delimiter) || text.contains("\"") || random.nextInt(4) == 0
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text + " ".repeat(random.nextInt(2));
  }
}
