package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.FormulaException;

/**
 * Decides which cells of a row give their values to names in its formulas.
 *
 * <p>A column serves only a name that would otherwise be unknown. So it never replaces a constant,
 * a {@code --param} or the variable, and a row that works without it keeps its meaning.
 */
final class ParameterColumns {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
  private static final Pattern LIKE_A_LIMIT =
      Pattern.compile("(?i)(from|to|lower|upper)[\\W_].*|form|lower|upper|a|b|x?_?(min|max)");
  private static final Pattern LIKE_AN_ORDER = Pattern.compile("(?iu)nu|ν|n|l|ell|order[\\W_].*");

  private final Header header;
  private final Set<String> given;

  /** The headings that are names, as they were typed, of the columns that may hold numbers. */
  private final Set<String> names = new LinkedHashSet<>();

  private final Set<String> used = new HashSet<>();
  private final Set<String> mentioned = new HashSet<>();
  private boolean lacksOrder;
  private String lastFormula = "";
  private Set<String> lastFreeNames = Set.of();

  /** Takes the names that have a value already. */
  ParameterColumns(Header header, Set<String> given) {
    this.header = header;
    this.given = given;
    for (String heading : header.headings()) {
      if (NAME.matcher(heading).matches() && !Header.isText(heading)) {
        names.add(heading);
      }
    }
  }

  /** Returns the cells that a row uses, by their headings. Each may use those before it. */
  Map<String, String> of(Cells row, String formula, List<String> numbers) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (String number : numbers) {
      for (String name : mentionsAny(number) ? freeNames(number) : Set.<String>of()) {
        if (names.contains(name)) {
          cells.put(name, filledCell(row, name));
        }
      }
    }
    if (mentionsAny(formula)) {
      addFor(formula, row, cells);
    }
    used.addAll(cells.keySet());
    return cells;
  }

  /** Leaves one name for the variable. In a formula, omega is that sooner than it is the column. */
  private void addFor(String formula, Cells row, Map<String, String> cells) {
    if (!formula.equals(lastFormula)) {
      lastFormula = formula;
      lastFreeNames = freeNames(formula);
      NAME.matcher(formula)
          .results()
          .map(r -> r.group())
          .filter(names::contains)
          .forEach(mentioned::add);
    }
    List<String> free = new ArrayList<>(lastFreeNames);
    free.removeAll(cells.keySet());
    if (free.size() <= 1) {
      return;
    }
    String variable = variable(free, row);
    for (String name : free) {
      if (!name.equals(variable) && names.contains(name)) {
        cells.put(name, filledCell(row, name));
      }
    }
  }

  private String variable(List<String> free, Cells row) {
    List<String> unnamed = free.stream().filter(name -> !names.contains(name)).toList();
    if (!unnamed.isEmpty()) {
      return unnamed.get(0);
    }
    List<String> spare =
        free.stream().filter(name -> Header.isKnown(name) || cell(row, name).isEmpty()).toList();
    checkArgument(
        spare.size() == 1,
        "f has no clear variable, as each of %s is also a column. Rename the variable",
        String.join(", ", free));
    return spare.get(0);
  }

  private boolean mentionsAny(String text) {
    for (String name : names) {
      if (text.contains(name)) {
        return true;
      }
    }
    return false;
  }

  private Set<String> freeNames(String formula) {
    try {
      Set<String> free = new LinkedHashSet<>(Formula.freeNames(formula, names));
      free.removeAll(given);
      return free;
    } catch (FormulaException reportedWhenItIsRead) {
      return Set.of();
    }
  }

  private String cell(Cells row, String name) {
    return row.get(header.headings().indexOf(name));
  }

  private String filledCell(Cells row, String name) {
    checkArgument(
        header.headings().indexOf(name) == header.headings().lastIndexOf(name),
        "two columns are named %s. Rename one",
        Numbers.quote(name));
    checkArgument(!cell(row, name).isEmpty(), "%s is empty", name);
    return cell(row, name);
  }

  /**
   * Notes that a row takes its order from the column of that name, or is of order 0 without one.
   */
  void readOrder() {
    int column = header.names().indexOf("order");
    checkArgument(
        column == header.names().lastIndexOf("order"), "two columns are named 'order'. Rename one");
    lacksOrder = column < 0;
    if (!lacksOrder) {
      used.add(header.headings().get(column));
    }
  }

  /** Returns a warning for each column that no row has used, though it seems meant for use. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (String heading : header.headings()) {
      if (lacksOrder && LIKE_AN_ORDER.matcher(heading).matches()) {
        warnings.add(
            "the order is 0, whatever " + Numbers.quote(heading) + " holds. Orders go in 'order'.");
      }
      if (used.contains(heading) || Header.isKnown(heading)) {
        continue;
      }
      if (mentioned.contains(heading)) {
        String meaning = given.contains(heading) ? "a value from --param" : "another meaning in f";
        warnings.add(ignored(heading) + ", as that name has " + meaning + ".");
      } else if (LIKE_A_LIMIT.matcher(heading).matches()) {
        warnings.add(ignored(heading.toLowerCase(Locale.ROOT)) + ". Limits go in 'from' and 'to'.");
      }
    }
    return warnings;
  }

  private static String ignored(String column) {
    return "the column " + Numbers.quote(column) + " is ignored";
  }
}
