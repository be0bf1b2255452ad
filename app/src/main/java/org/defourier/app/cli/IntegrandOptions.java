package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Pole;
import org.defourier.app.formula.Formula;
import org.defourier.app.input.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say more about f and its range. */
final class IntegrandOptions {
  @Option(
      names = "--from",
      paramLabel = "A",
      description = "Lower limit (default: 0, or where any data start).")
  @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "B",
      description = "Upper limit (default: inf, or where any data end).")
  @Nullable String to;

  @Option(
      names = "--break",
      paramLabel = "X,...",
      description = "Where f jumps, kinks or peaks. This saves evaluations.")
  List<String> breaks = new ArrayList<>();

  @Mixin ParameterOption param = new ParameterOption();

  @Option(
      names = "--principal-value",
      description = "Take Cauchy's principal value at simple real poles, and on the whole line.")
  boolean principalValue;

  @Option(
      names = "--pole",
      paramLabel = "Z[:RESIDUE]",
      description = "A simple pole of f, for the error models. Repeatable.")
  List<String> poles = new ArrayList<>();

  @Option(
      names = "--bound",
      paramLabel = "C",
      description = "A bound on |f|, for the error models.")
  @Nullable String bound;

  /** Returns the values of {@code --param}, for a command that can sweep them. */
  ParameterGrid grid() {
    return param.grid();
  }

  /** Returns the constants of {@code --param}, for a command that cannot. */
  Map<String, Complex> parameters() {
    ParameterGrid grid = grid();
    checkArgument(
        grid.sweptNames().isEmpty(),
        "--param takes one value in this command, but %s has a list. Write decimals with a point.",
        String.join(" and ", grid.sweptNames()));
    return grid.constants();
  }

  /** Returns the integral of a formula, with all that these options say of it. */
  Integral integral(String formula) {
    Map<String, Complex> parameters = parameters();
    return facts(parameters).apply(Formula.parse(formula, parameters).integral());
  }

  /** Reads these options once, and returns what adds them to any integral. */
  UnaryOperator<Integral> facts(Map<String, Complex> parameters) {
    return facts(parameters, 0, Double.POSITIVE_INFINITY);
  }

  /** The same, with other defaults for the limits. */
  UnaryOperator<Integral> facts(Map<String, Complex> parameters, double start, double end) {
    Number a =
        from == null ? Double.valueOf(start) : Numbers.writtenReal("--from", from, parameters);
    Number b = to == null ? Double.valueOf(end) : Numbers.writtenReal("--to", to, parameters);
    List<String> places = items(breaks);
    double[] points = new double[places.size()];
    for (int i = 0; i < points.length; i++) {
      points[i] = Numbers.finite("--break", places.get(i), parameters);
    }
    List<Pole> known = new ArrayList<>();
    for (String pole : items(poles)) {
      known.add(pole(pole, parameters));
    }
    Double c = bound == null ? null : Numbers.finite("--bound", bound, parameters);
    checkArgument(c == null || c > 0, "--bound must be positive, not %s", bound);
    return integral -> {
      Integral described =
          integral.between(a, b).withBreaks(points).withPoles(known.toArray(new Pole[0]));
      described = principalValue ? described.principalValue() : described;
      return c == null ? described : described.withBound(c);
    };
  }

  private static Pole pole(String text, Map<String, Complex> parameters) {
    List<String> parts = Numbers.split(text, ':');
    checkArgument(parts.size() <= 2, "--pole takes Z or Z:RESIDUE, not %s", Numbers.quote(text));
    Complex location = Numbers.complex("--pole", parts.get(0), parameters);
    return parts.size() == 1
        ? Pole.at(location)
        : Pole.at(location, Numbers.complex("--pole", parts.get(1), parameters));
  }

  private static List<String> items(List<String> lists) {
    return lists.isEmpty() ? lists : Numbers.split(String.join(",", lists), ',');
  }
}
