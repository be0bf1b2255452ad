package org.defourier.app.formula;

import static org.defourier.app.formula.tree.Quotes.quote;

import java.util.List;
import org.defourier.app.formula.Token.Kind;
import org.defourier.app.formula.tree.Span;

/** A {@link Parser}'s place among the tokens of a formula, and what it sees from there. */
final class Tokens {
  private final String text;
  private final List<Token> tokens;
  private int position;

  Tokens(String text, List<Token> tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  Token peek(int offset) {
    return tokens.get(position + offset);
  }

  Token take() {
    return tokens.get(position++);
  }

  /** Takes the next token if it is of this kind, and returns whether it was. */
  boolean skip(Kind kind) {
    boolean found = at(kind);
    position += found ? 1 : 0;
    return found;
  }

  boolean at(Kind kind) {
    return peek(0).is(kind);
  }

  boolean atSpace() {
    return peek(-1).end() < peek(0).start();
  }

  boolean afterBracket() {
    return peek(-1).is(Kind.CLOSE) || peek(-1).is(Kind.BAR);
  }

  /** Whether 2i was just read, which is one number in MATLAB and a product elsewhere. */
  boolean afterNumberTimesI() {
    return position >= 2
        && peek(-1).text().equals("i")
        && peek(-2).is(Kind.NUMBER)
        && peek(-2).end() == peek(-1).start();
  }

  /** Returns the text from a token to the last that was taken. */
  Span since(Token first) {
    return new Span(first.start(), peek(-1).end());
  }

  /** Takes the partner of an opening bracket or bar, which must come next. */
  void close(Token open) {
    String partner =
        switch (open.text()) {
          case "(" -> ")";
          case "[" -> "]";
          case "{" -> "}";
          default -> "|";
        };
    Token next = peek(0);
    if (next.text().equals(partner)) {
      take();
    } else if (next.is(Kind.END)) {
      throw error("This " + shown(open) + " is never closed.", open);
    } else if (next.is(Kind.CLOSE) || next.is(Kind.SEPARATOR)) {
      throw error("Expected '" + partner + "' here, to close " + shown(open) + ".", next);
    } else {
      throw leftOver();
    }
  }

  /** Explains the next token, which ended an expression too early. */
  FormulaException leftOver() {
    Token token = peek(0);
    String cause =
        switch (token.kind()) {
          case CLOSE -> "This " + shown(token) + " closes nothing.";
          case COMMA -> "A comma only separates arguments. Write decimals with a point, as in 1.5.";
          case POWER, SUPERSCRIPT -> "A power of a superscript power needs brackets.";
          case SEPARATOR ->
              "What ends here has no name. All but the last part need one, as in d = 1+x^2; 1/d.";
          default -> "An operator is missing before " + shown(token) + ".";
        };
    return error(cause, token);
  }

  /** Refuses the next token, because it gives the formula a form that has two readings. */
  FormulaException ambiguous(String form, String one, String other) {
    return error(
        "This is ambiguous, as " + form + " may mean " + one + " or " + other + ". Add brackets.",
        peek(0));
  }

  String shown(Token token) {
    return quote(text.substring(token.start(), token.end()));
  }

  FormulaException error(String cause, Token place) {
    return new FormulaException(cause, text, place.start());
  }
}
