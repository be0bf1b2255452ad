package org.defourier.app.formula;

import static java.util.stream.Collectors.joining;
import static org.defourier.app.formula.tree.Quotes.quote;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.internal.Spelling;
import org.defourier.app.formula.Token.Kind;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Quotes;
import org.defourier.app.formula.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the names in one formula stand for. A named part, a parameter or a function of the caller's
 * hides a constant of the same name.
 */
final class Scope {
  /** Letters that are so often the variable that "ix" or "sinx" is surely two names. */
  private static final String USUAL_VARIABLES = "kstxyzω";

  private static final int MAX_LISTED = 12;

  private final String text;
  private final List<Token> tokens;
  private final Map<String, Complex> parameters;
  private final Map<String, Callee> functions = new HashMap<>();
  private final Map<String, Token> parts;

  /** The node of each part that has been read so far. */
  private final Map<String, Integer> defined = new HashMap<>();

  private @Nullable Token variable;

  /** Makes a scope with no variable. */
  Scope(
      String text,
      List<Token> tokens,
      Map<String, Complex> parameters,
      List<NamedFunction> functions) {
    this.text = text;
    this.tokens = tokens;
    this.parameters = parameters;
    this.parts = Parts.names(text, tokens);
    for (NamedFunction function : functions) {
      if (this.functions.put(function.name(), new Callee.Given(function)) != null) {
        throw new IllegalArgumentException("two functions are named " + quote(function.name()));
      }
    }
  }

  /** Returns the names that are used as values and have none, in the order of their first use. */
  Set<String> freeNames(Set<String> offered) {
    Set<String> free = new LinkedHashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      String name = tokens.get(i).text();
      if (tokens.get(i).is(Kind.NAME)
          && !isGiven(name)
          && Vocabulary.constant(name) == null
          && (!(tokens.get(i + 1).is(Kind.OPEN) && Vocabulary.function(name) != null)
              || (offered.contains(name) && Vocabulary.isRecent(name)))) {
        free.add(name);
      }
    }
    return free;
  }

  /**
   * Takes as the variable the first free name that does not look like a call. One that could also
   * be a function's is taken only for want of another.
   */
  void findVariable() {
    Token capital = null;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      String name = token.text();
      if (!token.is(Kind.NAME) || isGiven(name)) {
        continue;
      }
      if (!tokens.get(i + 1).is(Kind.OPEN) && canBeVariable(name)) {
        checkIsOneName(token);
        variable = token;
        if (Vocabulary.function(name) == null) {
          return;
        }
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

  String variableName() {
    return variable == null ? "x" : variable.text();
  }

  /** Makes a part's name stand for its node from here on. */
  void define(Token name, int node) {
    if (parameters.containsKey(name.text()) || functions.containsKey(name.text())) {
      throw error(
          quote(name.text()) + " is given both here and outside the formula. Drop one of them.",
          name);
    }
    defined.put(name.text(), node);
  }

  /** Returns the function that a name calls, or null if the name is not followed by arguments. */
  @Nullable Callee function(Token token, Token next) {
    String name = token.text();
    if (!next.is(Kind.OPEN)) {
      return null;
    } else if (parts.containsKey(name)) {
      throw error(
          quote(name)
              + " is a named part, and takes no arguments. Write * to multiply, or rename the"
              + " part.",
          token);
    } else if (parameters.containsKey(name)
        && (Vocabulary.isReserved(name) || functions.containsKey(name))) {
      throw error(
          quote(name)
              + " is both a function and a parameter. Write * to multiply, or rename the"
              + " parameter.",
          token);
    } else if (parameters.containsKey(name) || isVariable(name)) {
      return null;
    }
    String doubt = functions.containsKey(name) ? null : Vocabulary.doubt(name);
    if (doubt != null) {
      throw error(quote(name) + " is ambiguous, as " + doubt, token);
    }
    return callee(name);
  }

  private @Nullable Callee callee(String name) {
    return functions.getOrDefault(name, Vocabulary.function(name));
  }

  /** Returns the node of the part, parameter, variable or constant that a name stands for. */
  int value(Token token, Token next, Tree tree) {
    String name = token.text();
    Span span = new Span(token.start(), token.end());
    Integer part = defined.get(name);
    Node other = isVariable(name) ? Node.VARIABLE : Vocabulary.constant(name);
    int value;
    if (part != null) {
      value = part;
    } else if (parameters.get(name) != null) {
      value = tree.parameter(name, parameters, span);
    } else if (other != null && !isGiven(name)) {
      value = tree.add(other, span);
    } else {
      throw error(whyUnknown(name, next), token);
    }
    if (next.text().equals("[") && next.start() == token.end()) {
      throw error(quote(name) + " is not a function or an array. Write * to multiply.", token);
    }
    return value;
  }

  /** Refuses a literal such as 2j if j is also a name. */
  void checkImaginary(Token literal) {
    String suffix = text.substring(literal.end() - 1, literal.end());
    if (hasValue(suffix)) {
      throw error(
          "This is ambiguous, since "
              + quote(suffix)
              + " is also a name here. Write *i for the imaginary unit, or *"
              + suffix
              + " for the name.",
          literal);
    }
  }

  private boolean isGiven(String name) {
    return parameters.containsKey(name) || parts.containsKey(name) || functions.containsKey(name);
  }

  private boolean isVariable(String name) {
    return variable != null && variable.text().equals(name);
  }

  private boolean hasValue(String name) {
    return isGiven(name) || isVariable(name) || Vocabulary.constant(name) != null;
  }

  private static boolean canBeVariable(String name) {
    return Vocabulary.constant(name) == null
        && !Vocabulary.isReserved(name)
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
    if (USUAL_VARIABLES.contains(tail)
        && (Vocabulary.isReserved(head) || functions.containsKey(head))) {
      meant = head + "(" + tail + ")";
    } else if (USUAL_VARIABLES.contains(tail) && isProductOfKnownNames(head)) {
      meant = head + "*" + tail;
    } else if (name.charAt(0) == 'x' && isGiven(name.substring(1))) {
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
    return hasValue(name) || (name.startsWith("i") && hasValue(name.substring(1)));
  }

  private String whyUnknown(String name, Token next) {
    if (parts.containsKey(name)) {
      return quote(name) + " is used before its definition is complete.";
    }
    Callee function = callee(name);
    if (function != null) {
      return quote(name)
          + " is a function, and its argument must follow in brackets, as in "
          + name
          + Vocabulary.sampleArguments(function)
          + (next.is(Kind.POWER) || next.is(Kind.SUPERSCRIPT) ? "^2." : ".")
          + (isGiven(name) ? "" : " If it is a constant, give it a value as a parameter.");
    }
    if (next.is(Kind.OPEN)) {
      Set<String> known = new TreeSet<>(Vocabulary.functionNames());
      known.addAll(functions.keySet());
      return "There is no function "
          + quote(name)
          + "."
          + (name.length() == 1
              ? " If it is a factor, write * after it."
              : Spelling.offer(name, known));
    }
    if (variable == null || !canBeVariable(name)) {
      return quote(name) + " is not a number, a constant or a parameter.";
    }
    return whyNotOneVariable(variable.text(), name);
  }

  private String whyNotOneVariable(String first, String name) {
    List<String> free = freeNames(Set.of()).stream().filter(Scope::canBeVariable).toList();
    if (free.size() > 2) {
      return "A formula has one variable, but this has "
          + free.stream().limit(MAX_LISTED).map(Quotes::quote).collect(joining(", "))
          + (free.size() > MAX_LISTED ? " and more" : "")
          + ". Give all but one a value as a parameter, and write * between factors.";
    }
    return "A formula has one variable, but this has both "
        + quote(first)
        + " and "
        + quote(name)
        + (first.equals("j") || name.equals("j")
            ? ". Write i for the imaginary unit, or give it a value as a parameter."
            : ". Give one a value as a parameter, and write * between factors.");
  }

  private FormulaException error(String cause, Token place) {
    return new FormulaException(cause, text, place.start());
  }
}
