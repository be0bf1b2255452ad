package org.defourier.app.formula;

import static org.defourier.app.formula.FormulaException.quote;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.internal.Spelling;
import org.defourier.app.formula.Token.Kind;
import org.jspecify.annotations.Nullable;

/** What the names in one formula stand for. A parameter hides a constant of the same name. */
final class Scope {
  /** Letters that are so often the variable that "ix" or "sinx" is surely two names. */
  private static final String USUAL_VARIABLES = "kstxyzω";

  private final String text;
  private final Map<String, Complex> parameters;
  private @Nullable Token variable;

  /** Makes a scope with no variable. */
  Scope(String text, Map<String, Complex> parameters) {
    this.text = text;
    this.parameters = parameters;
  }

  /** Takes as the variable the first free name that does not look like a call. */
  void findVariable(List<Token> tokens) {
    Token capital = null;
    for (int i = 0; variable == null && i < tokens.size(); i++) {
      Token token = tokens.get(i);
      String name = token.text();
      if (!token.is(Kind.NAME) || parameters.containsKey(name)) {
        continue;
      }
      if (!tokens.get(i + 1).is(Kind.OPEN) && isFree(name)) {
        checkIsOneName(token);
        variable = token;
      } else if (name.equals("E") || name.equals("I")) {
        capital = token;
      }
    }
    if (variable == null && capital != null) {
      throw error(
          quote(capital.text())
              + " is ambiguous in a formula with no other name: write the constant in lower case,"
              + " or call the variable x.",
          capital);
    }
  }

  /** Returns the function that a name calls, or null if the name is not followed by arguments. */
  @Nullable Op function(Token name, Token next) {
    Op function = next.is(Kind.OPEN) ? Vocabulary.function(name.text()) : null;
    if (function != null && parameters.containsKey(name.text())) {
      throw error(
          quote(name.text())
              + " is both a function and a parameter. Write * to multiply, or rename the"
              + " parameter.",
          name);
    }
    return function;
  }

  /** Returns the constant or variable that a name stands for. */
  Node value(Token name, Token next) {
    Node value = lookUp(name.text());
    if (value == null) {
      throw error(whyUnknown(name.text(), next), name);
    }
    if (next.text().equals("[") && next.start() == name.end()) {
      throw error(
          quote(name.text()) + " is not a function or an array. Write * to multiply.", name);
    }
    return value;
  }

  /** Returns the value of a literal such as 2j. */
  Node imaginary(Token literal) {
    String suffix = text.substring(literal.end() - 1, literal.end());
    if (lookUp(suffix) != null) {
      throw error(
          "This is ambiguous, since "
              + quote(suffix)
              + " is also a name here. Write *i for the imaginary unit, or *"
              + suffix
              + " for the name.",
          literal);
    }
    return Node.constant(0, literal.value());
  }

  private @Nullable Node lookUp(String name) {
    Complex parameter = parameters.get(name);
    if (parameter != null) {
      return Node.constant(parameter.getReal(), parameter.getImaginary());
    }
    return variable != null && variable.text().equals(name)
        ? Node.VARIABLE
        : Vocabulary.constant(name);
  }

  private static boolean isFree(String name) {
    return Vocabulary.constant(name) == null
        && Vocabulary.function(name) == null
        && name.indexOf('.') < 0
        && !name.equalsIgnoreCase("nan");
  }

  /** Refuses the "ix" of exp(ix), which as the variable would give a wrong number silently. */
  private void checkIsOneName(Token token) {
    String name = token.text();
    int last = name.length() - 1;
    if (last == 0) {
      return;
    }
    String head = name.substring(0, last);
    String tail = name.substring(last);
    String meant = null;
    if (USUAL_VARIABLES.contains(tail) && Vocabulary.function(head) != null) {
      meant = head + "(" + tail + ")";
    } else if (USUAL_VARIABLES.contains(tail) && isProductOfKnownNames(head)) {
      meant = head + "*" + tail;
    } else if (name.charAt(0) == 'x' && parameters.containsKey(name.substring(1))) {
      meant = "x*" + name.substring(1);
    } else if (last == 1 && USUAL_VARIABLES.contains(head) && "23456789".contains(tail)) {
      // Text copied from a PDF loses its superscripts.
      meant = head + "^" + tail;
    }
    if (meant != null) {
      throw error(
          quote(name) + " is ambiguous: write " + quote(meant) + ", or rename the variable.",
          token);
    }
  }

  /** Whether this is a known name, or i and a known name. */
  private boolean isProductOfKnownNames(String name) {
    return lookUp(name) != null || (name.startsWith("i") && lookUp(name.substring(1)) != null);
  }

  private String whyUnknown(String name, Token next) {
    if (Vocabulary.function(name) != null) {
      return quote(name)
          + " is a function, and its argument must follow in brackets, as in "
          + (next.is(Kind.POWER) || next.is(Kind.SUPERSCRIPT) ? name + "(x)^2." : name + "(x).");
    }
    if (next.is(Kind.OPEN)) {
      return "There is no function "
          + quote(name)
          + "."
          + (name.length() == 1
              ? " If it is a factor, write * after it."
              : Spelling.offer(name, new TreeSet<>(Vocabulary.functionNames())));
    }
    if (variable == null || !isFree(name)) {
      return quote(name) + " is not a number, a constant or a parameter.";
    }
    String first = variable.text();
    return "A formula has one variable, but this has both "
        + quote(first)
        + " and "
        + quote(name)
        + (first.equals("j") || name.equals("j")
            ? ". Write i for the imaginary unit, or give a value with --param NAME=VALUE."
            : ". Give one a value with --param NAME=VALUE, and write * between factors.");
  }

  private FormulaException error(String cause, Token place) {
    return new FormulaException(cause, text, place.start());
  }
}
