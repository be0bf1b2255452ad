package org.defourier.app.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Quantiles;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The tables in cases/, through the command line. Their values were computed with mpmath. */
class ReferenceCasesTest {
  private enum Verdict {
    SOLVED,
    FLAGGED,
    WRONG
  }

  private record Scored(String id, String group, Verdict verdict, double evaluations) {}

  @ParameterizedTest
  @CsvSource({
    "half-line, 1e-6, 0", "half-line, 1e-9, 0", "half-line, 1e-12, 2",
    "ranges, 1e-6, 0", "ranges, 1e-9, 0", "ranges, 1e-12, 0"
  })
  void noCaseIsWrongAndFewAreFlagged(String table, double tolerance, int flagged)
      throws IOException {
    List<Scored> unsolved =
        score(table, tolerance).stream().filter(row -> row.verdict != Verdict.SOLVED).toList();

    assertThat(unsolved)
        .hasSizeLessThanOrEqualTo(flagged)
        .noneMatch(row -> row.verdict == Verdict.WRONG || row.group.matches("smooth|singular"));
  }

  @Test
  void theTypicalCaseTakesFewEvaluations() throws IOException {
    List<Scored> scores = score("half-line", 1e-9);

    assertThat(medianEvaluations(scores, "smooth")).isLessThanOrEqualTo(120);
    assertThat(medianEvaluations(scores, "singular")).isLessThanOrEqualTo(120);
    assertThat(medianEvaluations(scores, "peak")).isLessThanOrEqualTo(900);
    assertThat(medianEvaluations(scores, "rough")).isLessThanOrEqualTo(1400);
  }

  @Test
  void thePapersAlgorithmGivesEveryCellOfItsTables() throws IOException {
    List<NamedCsvRecord> cells = read("paper-tables");

    assertThat(cells).hasSize(36);
    for (NamedCsvRecord cell : cells) {
      Run run =
          Run.of(
              "%s --omega %s --selector denich-novati --transform phi1 --abs-tol %s --set n1=%s"
                      .formatted(
                          cell.getField("kernel"),
                          cell.getField("omega"),
                          cell.getField("eta"),
                          cell.getField("n1"))
                  + " --format csv",
              cell.getField("f"));
      double printed = number(cell, "error");

      assertThat(run.column("N")).containsExactly(cell.getField("N"));
      assertThat(Math.abs(run.numbers("value")[0] - number(cell, "exact")))
          .isCloseTo(printed, within(0.02 * printed + 2e-14));
    }
  }

  /** Returns the first case of each family, whose ids differ only in a number at the end. */
  static Collection<NamedCsvRecord> families() throws IOException {
    List<NamedCsvRecord> all = new ArrayList<>(read("half-line"));
    all.addAll(read("ranges"));
    return all.stream()
        .collect(
            toMap(
                row -> row.getField("id").replaceAll("-\\d+$", ""),
                row -> row,
                (first, later) -> first,
                TreeMap::new))
        .values();
  }

  @ParameterizedTest
  @MethodSource("families")
  void aSweepOverFourDecadesAgreesWithSingleIntegralsOrIsFlagged(NamedCsvRecord row) {
    double centre = number(row, "omega") == 0 ? 1 : number(row, "omega");
    String options = " --abs-tol 1e-9 --rel-tol 1e-9 --format csv";
    String range = "%s:%s:60:log".formatted(centre / 100, centre * 100);
    Run sweep =
        Run.of(
            "%s --omega %s --from %s --to %s%s"
                .formatted(
                    row.getField("kernel"),
                    range,
                    row.getField("from"),
                    row.getField("to"),
                    options),
            row.getField("f"));
    StringBuilder table = new StringBuilder("kernel\tf\tfrom\tto\tomega\n");
    for (String omega : sweep.column("omega")) {
      List.of("kernel", "f", "from", "to").forEach(c -> table.append(row.getField(c)).append('\t'));
      table.append(omega).append('\n');
    }
    List<NamedCsvRecord> swept = rows(sweep);
    List<NamedCsvRecord> singles = rows(Run.withInput(table.toString(), "batch -" + options));

    assertThat(swept).hasSize(60).hasSameSizeAs(singles);
    for (int i = 0; i < swept.size(); i++) {
      NamedCsvRecord single = singles.get(i);
      if (vouches(single)) {
        assertThat(swept.get(i)).matches(ReferenceCasesTest::vouches);
        assertThat(distance(swept.get(i), number(single, "value"), number(single, "imag")))
            .isLessThanOrEqualTo(number(swept.get(i), "error") + number(single, "error"));
      }
    }
  }

  private static List<Scored> score(String table, double tolerance) throws IOException {
    List<NamedCsvRecord> cases = read(table);
    String options = " --abs-tol " + tolerance + " --rel-tol " + tolerance;
    List<NamedCsvRecord> results = rows(Run.of("batch --format csv" + options, path(table)));
    assertThat(results).hasSameSizeAs(cases);
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                new Scored(
                    cases.get(i).getField("id"),
                    cases.get(i).getField("group"),
                    judge(cases.get(i), results.get(i), tolerance),
                    number(results.get(i), "evaluations")))
        .toList();
  }

  private static Verdict judge(NamedCsvRecord expected, NamedCsvRecord result, double tolerance) {
    if (expected.getField("expected_re").equals("none")) {
      return result.getField("status").matches("divergent|undefined")
          ? Verdict.SOLVED
          : Verdict.WRONG;
    }
    if (!vouches(result)) {
      return Verdict.FLAGGED;
    }
    double real = number(expected, "expected_re");
    double imaginary = number(expected, "expected_im");
    double error = distance(result, real, imaginary);
    if (result.getField("status").equals("roundoff")) {
      return error <= number(result, "error") ? Verdict.FLAGGED : Verdict.WRONG;
    }
    return error <= tolerance * Math.max(1, Math.hypot(real, imaginary))
        ? Verdict.SOLVED
        : Verdict.WRONG;
  }

  private static boolean vouches(NamedCsvRecord result) {
    return result.getField("status").matches("converged|roundoff");
  }

  private static double distance(NamedCsvRecord result, double real, double imaginary) {
    return Math.hypot(number(result, "value") - real, number(result, "imag") - imaginary);
  }

  private static double medianEvaluations(List<Scored> scores, String group) {
    return Quantiles.median()
        .compute(
            scores.stream()
                .filter(row -> row.group.equals(group))
                .map(Scored::evaluations)
                .toList());
  }

  /** Reads a cell, in which nothing stands for 0. */
  private static double number(NamedCsvRecord row, String column) {
    String cell = row.getField(column);
    return cell.isEmpty() ? 0 : Double.parseDouble(cell);
  }

  private static List<NamedCsvRecord> rows(Run run) {
    return CsvReader.builder().ofNamedCsvRecord(run.out()).stream().toList();
  }

  private static List<NamedCsvRecord> read(String table) throws IOException {
    String text = Files.readString(path(table));
    return CsvReader.builder().fieldSeparator('\t').ofNamedCsvRecord(text).stream().toList();
  }

  private static Path path(String table) {
    return Path.of("..", "cases", table + ".tsv");
  }
}
