package org.defourier.app.formula;

import static org.defourier.app.formula.tree.Quotes.quote;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.defourier.app.formula.Token.Kind;

/**
 * Finds the functions that mean something else where they may have been copied from. Stored
 * formulas rely on their meaning here, so they get a warning, and are not refused.
 */
final class Misreadings {
  /** In print, lower case with a subscript is a spherical Bessel function (DLMF 10.47). */
  private static final Pattern SPHERICAL = Pattern.compile("[jyik](_[01]|[₀₁])");

  private Misreadings() {}

  static List<String> in(List<Token> tokens, Set<String> given) {
    Set<String> called = new LinkedHashSet<>();
    Set<String> values = new HashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(Kind.NAME)) {
        (tokens.get(i + 1).is(Kind.OPEN) ? called : values).add(tokens.get(i).text());
      }
    }
    return called.stream()
        .filter(name -> name.equals("LOG") || SPHERICAL.matcher(name).matches())
        .filter(name -> !given.contains(name) && !values.contains(name))
        .map(name -> quote(name) + " is read as " + readings(name))
        .toList();
  }

  private static String readings(String name) {
    if (name.equals("LOG")) {
      return "the natural logarithm, but in a spreadsheet its base is 10. Write ln(x) or log10(x).";
    }
    char kind = name.charAt(0);
    int order = name.endsWith("0") || name.endsWith("₀") ? 0 : 1;
    String cylindrical = "bessel" + kind + "(" + order;
    String spherical =
        kind == 'j' ? "sphericalj(" + order + ", x)" : "sqrt(pi/(2*x))*" + cylindrical + ".5, x)";
    return "the cylindrical Bessel function, but in print lower case is the spherical one. Write "
        + cylindrical
        + ", x) or "
        + spherical
        + ".";
  }
}
