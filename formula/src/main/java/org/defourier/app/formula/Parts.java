package org.defourier.app.formula;

import static org.defourier.app.formula.tree.Quotes.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.defourier.app.formula.Token.Kind;

/** Finds where the named parts of a formula end, and what they are called. */
final class Parts {
  private Parts() {}

  /**
   * Puts a separator at each line end that has a whole value on either side, outside brackets. In a
   * formula with no named part, a line end is a space like any other.
   */
  static List<Token> separatedByLines(String text, List<Token> tokens) {
    boolean named = false;
    for (Token token : tokens) {
      named |= token.is(Kind.ASSIGN);
    }
    if (!named) {
      return tokens;
    }
    List<Token> separated = new ArrayList<>(List.of(tokens.get(0)));
    int depth = 0;
    for (int i = 1; i < tokens.size(); i++) {
      Token last = tokens.get(i - 1);
      Token next = tokens.get(i);
      depth += last.is(Kind.OPEN) ? 1 : last.is(Kind.CLOSE) ? -1 : 0;
      String gap = text.substring(last.end(), next.start());
      if (depth <= 0
          && (gap.contains("\n") || gap.contains("\r"))
          && (isWhole(last) || last.is(Kind.CLOSE) || last.is(Kind.SUPERSCRIPT))
          && (isWhole(next) || next.is(Kind.OPEN) || next.is(Kind.ROOT))) {
        separated.add(new Token(Kind.SEPARATOR, ";", 0, last.end(), last.end()));
      }
      separated.add(next);
    }
    return separated;
  }

  /** Whether a value can both start and end with this token. */
  private static boolean isWhole(Token token) {
    return switch (token.kind()) {
      case NUMBER, IMAGINARY, NAME, BAR -> true;
      default -> false;
    };
  }

  /** Returns the token that names each part, by that name. */
  static Map<String, Token> names(String text, List<Token> tokens) {
    Map<String, Token> names = new HashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (!tokens.get(i).is(Kind.ASSIGN)) {
        continue;
      }
      boolean second = i == 1 || (i > 1 && tokens.get(i - 2).is(Kind.SEPARATOR));
      if (!second || !tokens.get(i - 1).is(Kind.NAME)) {
        throw new FormulaException(
            "'=' must follow one name, at the start or after ';'. Give the function's expression"
                + " alone, or after named parts, as in d = 1+x^2; 1/d. To compare, write ==.",
            text,
            tokens.get(i).start());
      }
      Token name = tokens.get(i - 1);
      if (names.put(name.text(), name) != null) {
        throw new FormulaException(
            quote(name.text()) + " already names a part. Give this one another name.",
            text,
            name.start());
      }
    }
    return names;
  }
}
