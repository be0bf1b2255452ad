package org.defourier.app.formula;

import static org.defourier.app.formula.FormulaException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.Token.Kind;

/**
 * Reads tokens into an expression, by recursive descent. Each method returns the index of a node.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power}
 * signed  = {"+" | "-"} power
 * power   = primary [superscript | "^" signed]
 * primary = number | name | function "(" sum {"," sum} ")" | "(" sum ")" | "|" sum "|" | "√" primary
 * </pre>
 *
 * <p>A product with no sign is refused wherever readers disagree on how tightly it binds.
 */
final class Parser {
  private static final int MAX_DEPTH = 200;

  private final String text;
  private final List<Token> tokens;
  private final Scope scope;
  private final List<Node> nodes = new ArrayList<>();
  private int position;
  private int depth;
  private boolean complex;

  /** Whether the innermost open bracket is a bar, so that the next bar closes it. */
  private boolean inBars;

  private Parser(String text, Map<String, Complex> parameters) {
    this.text = text;
    this.tokens = Lexer.tokens(text);
    this.scope = new Scope(text, parameters);
  }

  /** Reads a formula that may have a variable. */
  static Expression function(String text, Map<String, Complex> parameters) {
    Parser parser = new Parser(text, parameters);
    parser.scope.findVariable(parser.tokens);
    return parser.whole();
  }

  /** Reads a formula that has no variable. */
  static Expression constant(String text, Map<String, Complex> parameters) {
    return new Parser(text, parameters).whole();
  }

  private Expression whole() {
    if (at(Kind.END)) {
      throw new FormulaException("The formula is empty.", text, 0);
    }
    int root = sum();
    if (!at(Kind.END)) {
      throw leftOver();
    }
    return new Expression(nodes, root, complex);
  }

  private int sum() {
    int sum = product();
    while (at(Kind.PLUS) || at(Kind.MINUS)) {
      int term = take().is(Kind.MINUS) ? negate(product()) : product();
      sum = add(Node.of(Op.ADD, sum, term));
    }
    return sum;
  }

  private int product() {
    int product = signed(false);
    Op op = Op.MULTIPLY;
    while (at(Kind.TIMES) || at(Kind.DIVIDE) || atFactor()) {
      if (!atFactor()) {
        op = take().is(Kind.TIMES) ? Op.MULTIPLY : Op.DIVIDE;
      } else if (op == Op.DIVIDE) {
        throw ambiguous("1/2x", "1/(2*x)", "(1/2)*x");
      }
      product = add(Node.of(op, product, signed(false)));
    }
    return product;
  }

  private int signed(boolean isExponent) {
    boolean negative = false;
    while (at(Kind.PLUS) || at(Kind.MINUS)) {
      negative ^= take().is(Kind.MINUS);
    }
    int power = power(isExponent);
    return negative ? negate(power) : power;
  }

  private int power(boolean isExponent) {
    int base = primary();
    if (at(Kind.SUPERSCRIPT)) {
      return add(Node.of(Op.POWER, base, add(Node.constant(take().value(), 0))));
    }
    if (!at(Kind.POWER)) {
      return base;
    }
    if (afterNumberTimesI()) {
      throw ambiguous("2i^3", "(2*i)^3", "2*i^3");
    }
    boolean exponential = peek(-1).is(Kind.NUMBER) || nodes.get(base).isConstant(Math.E);
    Token caret = take();
    // A tower nests, though it has no brackets.
    int levels = isExponent ? 1 : 0;
    descend(levels, caret);
    int exponent = signed(true);
    depth -= levels;
    // The exponent plainly ends in x^2 y and in e^x sin(x), but not in x^2y or in e^2 x.
    if (atFactor() && !afterBracket() && !atCall() && (exponential || !atSpace())) {
      throw ambiguous("e^2x", "e^(2*x)", "(e^2)*x");
    }
    return add(Node.of(Op.POWER, base, exponent));
  }

  private int primary() {
    Token token = take();
    return switch (token.kind()) {
      case NUMBER -> add(Node.constant(token.value(), 0));
      case IMAGINARY -> {
        complex = true;
        yield add(scope.imaginary(token));
      }
      case NAME -> {
        Op function = scope.function(token, peek(0));
        yield function == null ? add(scope.value(token, peek(0))) : call(token, function);
      }
      case OPEN -> bracketed(token, false).get(0);
      case BAR -> apply(Op.ABS, bracketed(token, false).get(0));
      case ROOT -> root(token);
      case END -> throw error("The formula ends where a value should follow.", token);
      default -> throw error("A value is missing before " + shown(token) + ".", token);
    };
  }

  private int root(Token sign) {
    int levels = at(Kind.OPEN) ? 0 : 1;
    descend(levels, sign);
    int radicand = primary();
    depth -= levels;
    if (!afterBracket() && (at(Kind.POWER) || at(Kind.SUPERSCRIPT) || (atFactor() && !atSpace()))) {
      throw ambiguous("√2x", "√(2*x)", "√(2)*x");
    }
    return apply(Op.SQRT, radicand);
  }

  private int call(Token name, Op function) {
    List<Integer> arguments = bracketed(take(), true);
    boolean variadic = function == Op.MIN || function == Op.MAX;
    if (variadic ? arguments.size() < 2 : arguments.size() != function.arity) {
      String wanted =
          variadic
              ? "two or more arguments"
              : function.arity == 2 ? "two arguments" : "one argument";
      throw error(shown(name) + " takes " + wanted + ", not " + arguments.size() + ".", name);
    }
    int value = arguments.get(0);
    for (int i = 1; i < arguments.size(); i++) {
      value = add(Node.of(function, value, arguments.get(i)));
    }
    return function.arity == 1 ? apply(function, value) : value;
  }

  /** Reads up to and including the partner of an opening bracket or bar. */
  private List<Integer> bracketed(Token open, boolean isList) {
    descend(1, open);
    boolean wasInBars = inBars;
    inBars = open.is(Kind.BAR);
    List<Integer> items = new ArrayList<>(2);
    items.add(sum());
    while (isList && at(Kind.COMMA)) {
      take();
      items.add(sum());
    }
    String partner =
        switch (open.text()) {
          case "(" -> ")";
          case "[" -> "]";
          case "{" -> "}";
          default -> "|";
        };
    if (at(Kind.END)) {
      throw error("This " + shown(open) + " is never closed.", open);
    }
    if (!peek(0).text().equals(partner)) {
      throw at(Kind.CLOSE)
          ? error("Expected '" + partner + "' here, to close " + shown(open) + ".", peek(0))
          : leftOver();
    }
    take();
    inBars = wasInBars;
    depth--;
    return items;
  }

  private void descend(int levels, Token place) {
    depth += levels;
    if (depth > MAX_DEPTH) {
      throw error("The formula is nested deeper than the limit of " + MAX_DEPTH + ".", place);
    }
  }

  private int negate(int operand) {
    return add(Node.of(Op.MULTIPLY, operand, add(Node.constant(-1, 0))));
  }

  private int apply(Op function, int argument) {
    return add(Node.of(function, argument, argument));
  }

  private int add(Node node) {
    complex |= node.im() != 0;
    nodes.add(node);
    return nodes.size() - 1;
  }

  private Token peek(int offset) {
    return tokens.get(position + offset);
  }

  private Token take() {
    return tokens.get(position++);
  }

  private boolean at(Kind kind) {
    return peek(0).is(kind);
  }

  /** Whether a factor follows with no sign before it. A number may not: "x 2" is a slip. */
  private boolean atFactor() {
    return at(Kind.NAME) || at(Kind.OPEN) || at(Kind.ROOT) || (at(Kind.BAR) && !inBars);
  }

  private boolean atCall() {
    return at(Kind.NAME) && scope.function(peek(0), peek(1)) != null;
  }

  private boolean atSpace() {
    return peek(-1).end() < peek(0).start();
  }

  private boolean afterBracket() {
    return peek(-1).is(Kind.CLOSE) || peek(-1).is(Kind.BAR);
  }

  /** Whether 2i was just read, which is one number in MATLAB and a product elsewhere. */
  private boolean afterNumberTimesI() {
    return position >= 2
        && peek(-1).text().equals("i")
        && peek(-2).is(Kind.NUMBER)
        && peek(-2).end() == peek(-1).start();
  }

  /** Explains the token that ended a sum too early. */
  private FormulaException leftOver() {
    Token token = peek(0);
    String cause =
        switch (token.kind()) {
          case CLOSE -> "This " + shown(token) + " closes nothing.";
          case COMMA -> "A comma only separates arguments. Write decimals with a point, as in 1.5.";
          case POWER, SUPERSCRIPT -> "A power of a superscript power needs brackets.";
          default -> "An operator is missing before " + shown(token) + ".";
        };
    return error(cause, token);
  }

  private FormulaException ambiguous(String form, String one, String other) {
    return error(
        "This is ambiguous, as " + form + " may mean " + one + " or " + other + ". Add brackets.",
        peek(0));
  }

  private String shown(Token token) {
    return quote(text.substring(token.start(), token.end()));
  }

  private FormulaException error(String cause, Token place) {
    return new FormulaException(cause, text, place.start());
  }
}
