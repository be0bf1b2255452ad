package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.Extension;
import org.defourier.FourierIntegrator;
import org.defourier.Window;
import org.defourier.api.Integral;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.NamedFunction;
import org.defourier.app.plot.Margins;
import org.jspecify.annotations.Nullable;

/**
 * What a command integrates: a formula, a table, two tables as the parts of a complex f, or a
 * formula that calls tables. It gives the integral at any values of the parameters, on any thread.
 */
final class Subject {
  /** What a table covers unless limits are given. */
  enum Coverage {
    ROWS,
    /** All of x ≥ 0 that its rows and its extensions reach. */
    POSITIVE_AXIS;

    double from(NamedTable table) {
      return this == ROWS
          ? table.first()
          : table.left().kind() == Extension.NONE ? Math.max(0, table.first()) : 0;
    }

    double to(NamedTable table) {
      return this == ROWS || table.right().kind() == Extension.NONE
          ? table.last()
          : Double.POSITIVE_INFINITY;
    }
  }

  private final @Nullable String text;
  private final List<NamedTable> named;
  private final List<DataTable> tables;
  private final IntegrandOptions options;
  private final Optional<Window> window;
  private final Coverage coverage;
  private final @Nullable Formula formula;
  private final Map<Integer, FourierIntegrator> strictByThreads = new ConcurrentHashMap<>();

  /**
   * Reads the formula, if there is one.
   *
   * @param some one set of values of the parameters
   */
  Subject(
      @Nullable String text,
      List<NamedTable> named,
      IntegrandOptions options,
      Optional<Window> window,
      Coverage coverage,
      Map<String, Complex> some) {
    this.text = text;
    this.named = named;
    this.options = options;
    this.window = window;
    this.coverage = coverage;
    checkNames(text, named, some);
    tables = named.stream().map(NamedTable::table).toList();
    formula = text == null ? null : formula(text, some, tables, tables::get);
  }

  private static void checkNames(
      @Nullable String text, List<NamedTable> tables, Map<String, Complex> parameters) {
    if (text == null) {
      checkArgument(!tables.isEmpty(), "give f as a FORMULA, or as a table with --data FILE");
      checkArgument(
          tables.size() == 1
              || (tables.size() == 2 && tables.stream().allMatch(table -> table.name().isEmpty())),
          "give a formula that combines the tables, or two without names as the parts of a"
              + " complex f");
      return;
    }
    for (NamedTable table : tables) {
      String name = table.name();
      checkArgument(
          !name.isEmpty(),
          "a table in a formula needs a name: pass --data NAME=%s, and call it as NAME(x)",
          table.origin());
      checkArgument(!parameters.containsKey(name), "%s names both a table and a parameter", name);
      checkArgument(
          Pattern.compile("(?<![\\p{L}_])" + name + "(?![\\p{L}\\d_])").matcher(text).find(),
          "the formula does not use the table %s. Call it as %s(x)",
          name,
          name);
    }
  }

  private Formula formula(
      String source,
      Map<String, Complex> values,
      List<DataTable> knotted,
      IntFunction<DoubleUnaryOperator> functions) {
    List<NamedFunction> called = new ArrayList<>();
    for (int t = 0; t < named.size(); t++) {
      called.add(
          new NamedFunction(
              named.get(t).name(), functions.apply(t), List.of(knotted.get(t).knots())));
    }
    return Formula.parse(source, values, called);
  }

  private static Integral alone(List<DataTable> parts) {
    return parts.size() == 1
        ? parts.get(0).integral()
        : DataTable.complexIntegral(parts.get(0), parts.get(1));
  }

  /** Returns what the results call this series of the data, or an empty string. */
  String series() {
    Set<String> labels = new LinkedHashSet<>();
    for (NamedTable table : named) {
      labels.add(table.label());
    }
    labels.remove("");
    return String.join(" & ", labels);
  }

  boolean hasWindow() {
    return window.isPresent();
  }

  /** Returns the integral, with all that the options say of it. */
  Integral at(Map<String, Complex> values) {
    return described(
        formula == null ? alone(tables) : formula.withParameters(values).integral(), values);
  }

  /** Returns f if it is a formula that reads no table. */
  Optional<Formula> plainFormula(Map<String, Complex> values) {
    return Optional.ofNullable(tables.isEmpty() ? formula : null)
        .map(f -> f.withParameters(values));
  }

  /** Adds all that the options say to the integral of f, or of f times a weight. */
  Integral described(Integral f, Map<String, Complex> values) {
    double from = named.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (NamedTable table : named) {
      from = Math.max(from, coverage.from(table));
      to = Math.min(to, coverage.to(table));
    }
    checkArgument(
        from < to || (options.from != null && options.to != null),
        "the tables share no range of x. Pass --from and --to");
    Integral limited = options.facts(values, from, to).apply(f);
    return window.isPresent() ? window.get().applyTo(limited) : limited;
  }

  /** Describes the uncertainty of some transform, of the integral that is made from tables. */
  interface Doubts {
    DataUncertainty of(
        FourierIntegrator integrator,
        List<DataTable> tables,
        Function<List<DataTable>, Integral> f);
  }

  /** Returns what the tables leave uncertain in a transform, or null if there are none. */
  @Nullable Margins margins(
      Map<String, Complex> values, FourierIntegrator like, boolean withDataError, Doubts doubts) {
    if (tables.isEmpty()) {
      return null;
    }
    Function<List<DataTable>, Integral> integral =
        other ->
            described(
                text == null ? alone(other) : formula(text, values, other, other::get).integral(),
                values);
    // Margins are differences of results, so they need the default tolerance and selector.
    FourierIntegrator strict =
        strictByThreads.computeIfAbsent(
            like.threads(), n -> FourierIntegrator.builder().threads(n).build());
    DataUncertainty uncertainty = doubts.of(strict, tables, integral);
    return new Margins(
        withDataError ? uncertainty.dataError() : null,
        named.stream().anyMatch(NamedTable::hasNoise) ? uncertainty.sigma() : null);
  }

  /** Returns how far each table is read, as f shows at its limits. */
  List<Reach> reaches(Map<String, Complex> values) {
    if (named.isEmpty()) {
      return List.of();
    }
    Integral integral = at(values);
    double from = Math.min(integral.from(), integral.to());
    double to = Math.max(integral.from(), integral.to());
    if (text == null) {
      return named.stream().map(table -> Reach.ofTableAlone(table, from, to)).toList();
    }
    String source = text;
    return Reach.inFormula(
        named, functions -> formula(source, values, tables, functions).integral(), from, to);
  }
}
