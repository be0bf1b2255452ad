package org.defourier.app.formula;

import static org.defourier.app.formula.tree.Quotes.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.defourier.app.formula.Token.Kind;

/** Splits text into tokens, and gives the symbols of other languages their plain spelling. */
final class Lexer {
  private static final int MAX_LENGTH = 100_000;

  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int start;
  private int position;

  private Lexer(String text) {
    this.text = text;
  }

  /** Returns the tokens of the text. The last is END. */
  static List<Token> tokens(String text) {
    if (text.length() > MAX_LENGTH && text.codePointCount(0, text.length()) > MAX_LENGTH) {
      throw new FormulaException(
          "The formula is longer than the limit of 100,000 characters.",
          text,
          text.offsetByCodePoints(0, MAX_LENGTH));
    }
    Lexer lexer = new Lexer(text);
    while (lexer.position < text.length()) {
      lexer.token();
      lexer.start = lexer.position;
    }
    lexer.add(Kind.END, "", 0);
    return Parts.separatedByLines(text, lexer.tokens);
  }

  private void token() {
    int c = peek(0);
    if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      number();
    } else if (isLetter(c)) {
      name();
    } else if (c == '⁻' || c == '⁺' || SUPERSCRIPT_DIGITS.indexOf(c) >= 0) {
      superscript();
    } else if (c == '#' && mayStartComment()) {
      while (peek(0) != '\n' && peek(0) != '\r' && peek(0) != -1) {
        advance();
      }
    } else {
      advance();
      if (!isSpace(c)) {
        symbol(c);
      }
    }
  }

  /** A '#' that touches a token is more likely a spreadsheet's #REF! or Mathematica's slot. */
  private boolean mayStartComment() {
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    return last == null || last.end() < position || last.is(Kind.SEPARATOR);
  }

  private void symbol(int c) {
    switch (c) {
      case '+' -> add(Kind.PLUS, "+", 0);
      case '-' -> add(Kind.MINUS, "-", 0);
      case '*' -> add(skip('*') ? Kind.POWER : Kind.TIMES, "*", 0);
      case '/' -> add(Kind.DIVIDE, "/", 0);
      case '^' -> add(Kind.POWER, "^", 0);
      case '√' -> add(Kind.ROOT, "√", 0);
      case '(', '[', '{' -> add(Kind.OPEN, Character.toString(c), 0);
      case ')', ']', '}' -> add(Kind.CLOSE, Character.toString(c), 0);
      case '|' -> add(Kind.BAR, "|", 0);
      case ',' -> add(Kind.COMMA, ",", 0);
      case ';' -> add(Kind.SEPARATOR, ";", 0);
      case '<', '>' -> add(Kind.RELATION, Character.toString(c) + (skip('=') ? "=" : ""), 0);
      case '≤', '⩽' -> add(Kind.RELATION, "<=", 0);
      case '≥', '⩾' -> add(Kind.RELATION, ">=", 0);
      case '≠' -> add(Kind.RELATION, "!=", 0);
      case '=' -> add(skip('=') ? Kind.RELATION : Kind.ASSIGN, "==", 0);
      case '&' -> add(Kind.AND, skip('&') ? "&&" : "&", 0);
      case '!', '~' -> {
        if (!skip('=')) {
          throw unexpected(text.codePointAt(start));
        }
        add(Kind.RELATION, "!=", 0);
      }
      case 'π' -> add(Kind.NAME, "π", 0);
      case '∞' -> add(Kind.NAME, "∞", 0);
      default -> {
        // MATLAB's elementwise operators are the plain ones after a dot.
        if (c != '.' || "*/^".indexOf(peek(0)) < 0) {
          throw unexpected(text.codePointAt(start));
        }
      }
    }
  }

  private void number() {
    StringBuilder digits = new StringBuilder();
    boolean nonzero = digits(digits);
    if (skip('.')) {
      nonzero |= digits(digits.append('.'));
    }
    exponent(digits);
    double value = Double.parseDouble(digits.toString());
    if (Double.isInfinite(value) || (value == 0 && nonzero)) {
      throw error("This number is outside the range of a double, about 5e-324 to 1.8e308.");
    }
    boolean imaginary = (peek(0) == 'j' || peek(0) == 'J') && !isNamePart(peek(1));
    if (imaginary) {
      advance();
    }
    add(imaginary ? Kind.IMAGINARY : Kind.NUMBER, digits.toString(), value);
  }

  /** Reads the e-3 of 2e-3, or Mathematica's *^-3, if it is there. */
  private void exponent(StringBuilder digits) {
    boolean letter = peek(0) == 'e' || peek(0) == 'E';
    if (!letter && !(peek(0) == '*' && peek(1) == '^')) {
      return;
    }
    int marker = letter ? 1 : 2;
    int sign = peek(marker);
    boolean signed = sign == '-' || sign == '+';
    int length = signed ? marker + 1 : marker;
    if (isDigit(peek(length))) {
      for (int i = 0; i < length; i++) {
        advance();
      }
      digits(digits.append(sign == '-' ? "e-" : "e"));
    } else if (letter && (signed || sign == -1 || sign == ')')) {
      throw error("This number's exponent has no digits. For a multiple of e, write *e.");
    }
  }

  /** Copies a run of digits, and returns whether any is not zero. */
  private boolean digits(StringBuilder digits) {
    boolean nonzero = false;
    for (int c = peek(0); isDigit(c); c = peek(0)) {
      nonzero |= c != '0';
      digits.append((char) c);
      advance();
    }
    return nonzero;
  }

  /** Reads a name, with the modules that qualify it, as in np.exp. */
  private void name() {
    StringBuilder name = new StringBuilder();
    for (int c = peek(0); isNamePart(c) || (c == '.' && isLetter(peek(1))); c = peek(0)) {
      name.appendCodePoint(c);
      advance();
    }
    add(Kind.NAME, name.toString(), 0);
  }

  private void superscript() {
    boolean negative = peek(0) == '⁻';
    if (negative || peek(0) == '⁺') {
      advance();
    }
    if (SUPERSCRIPT_DIGITS.indexOf(peek(0)) < 0) {
      throw error("Only a whole number can be a superscript. Write ^(...) instead.");
    }
    double value = 0;
    for (int digit; (digit = SUPERSCRIPT_DIGITS.indexOf(peek(0))) >= 0; advance()) {
      value = 10 * value + digit;
    }
    add(Kind.SUPERSCRIPT, "", negative ? -value : value);
  }

  /** Returns the plain form of the character that many ahead, or −1 past the end. */
  private int peek(int ahead) {
    int index = position;
    for (int i = 0; i < ahead && index < text.length(); i++) {
      index += Character.charCount(text.codePointAt(index));
    }
    return index < text.length() ? plain(text.codePointAt(index)) : -1;
  }

  private void advance() {
    position += Character.charCount(text.codePointAt(position));
  }

  private boolean skip(char wanted) {
    boolean found = peek(0) == wanted;
    if (found) {
      advance();
    }
    return found;
  }

  private void add(Kind kind, String spelling, double value) {
    tokens.add(new Token(kind, spelling, value, start, position));
  }

  private static int plain(int c) {
    if (c < 0x80) {
      return c;
    }
    return switch (c) {
      case '−', '–', '‐', '‑' -> '-';
      case '×', '·', '⋅', '∙', '∗' -> '*';
      case '÷', '∕', '⁄' -> '/';
      case 'ⅇ', 'ℯ' -> 'e';
      case 'ⅈ' -> 'i';
      default ->
          isStyled(c)
              ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0)
              : c;
    };
  }

  /** Whether this is an italic or bold letter of an equation editor, or a full-width form. */
  private static boolean isStyled(int c) {
    return (c >= 0x1D400 && c <= 0x1D7FF) || (c >= 0xFF01 && c <= 0xFF5E);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** π stands alone, so that 2πx is a product. Modifier letters are superscripts. */
  private static boolean isLetter(int c) {
    return Character.isLetter(c) && c != 'π' && Character.getType(c) != Character.MODIFIER_LETTER;
  }

  private static boolean isNamePart(int c) {
    return isLetter(c) || isDigit(c) || c == '_' || (c >= '₀' && c <= '₉');
  }

  /** Includes the zero-width space, the byte-order mark and MathML's invisible operators. */
  private static boolean isSpace(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x200B
        || c == 0xFEFF
        || (c >= 0x2060 && c <= 0x2062);
  }

  private FormulaException unexpected(int c) {
    String shown =
        FormulaException.isVisible(c)
            ? quote(Character.toString(c))
            : String.format(Locale.ROOT, "The character U+%04X", c);
    String advice =
        switch (c) {
          case ':', '@' -> " Give the function's expression alone, as in 1/(1+x^2).";
          case '?' -> " For c ? a : b, write if(c, a, b).";
          case '%' -> " For a remainder, write mod(a, b).";
          case '!' -> " For x!, write gamma(x+1).";
          case '\\' -> " Write LaTeX's \\frac{a}{b} as (a)/(b), and names with no backslash.";
          case 0xFFFD -> " The text was decoded wrongly: use a UTF-8 locale, or plain ASCII.";
          default -> "";
        };
    return error(shown + " has no meaning in a formula." + advice);
  }

  private FormulaException error(String cause) {
    return new FormulaException(cause, text, start);
  }
}
