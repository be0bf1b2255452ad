package org.defourier.app.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.FormulaException;
import org.defourier.app.input.BatchRow;
import org.defourier.app.output.Console;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/** Says, once in a run, where a formula or a number may not mean what its author thinks. */
final class FormulaWarnings {
  /** The NAME of NAME=VALUE, as in --param and --data. */
  private static final Pattern DEFINED = Pattern.compile("(?:^|,)\\s*([^,=\\s]+)\\s*=");

  private final Console console;
  private final Set<String> given = new HashSet<>();

  /** Checks the arguments of a command that are text, as any of them may be a formula. */
  FormulaWarnings(ParseResult command, Console console) {
    this.console = console;
    List<String> texts = new ArrayList<>();
    for (ArgSpec argument : command.matchedArgs()) {
      if (argument.auxiliaryTypes()[0] == String.class) {
        texts.addAll(argument.originalStringValues());
      }
    }
    for (String text : texts) {
      for (Matcher name = DEFINED.matcher(text); name.find(); ) {
        given.add(name.group(1));
      }
    }
    for (String text : texts) {
      // The parts of a range are formulas too.
      check(text.replace(':', ','));
    }
  }

  /** Checks a formula, and returns it. */
  String check(String text) {
    check(text, given);
    return text;
  }

  void check(BatchRow row) {
    Set<String> names = new HashSet<>(given);
    names.addAll(row.parameters().keySet());
    List.of(row.f(), row.omega(), row.from(), row.to(), row.order()).forEach(c -> check(c, names));
    row.parameters().values().forEach(cell -> check(cell, names));
  }

  private void check(String text, Set<String> names) {
    try {
      for (String warning : Formula.warnings(text, names)) {
        console.sayOnce(warning);
      }
    } catch (FormulaException notAFormula) {
      // If it has to be one, that is reported when it is read.
    }
  }
}
