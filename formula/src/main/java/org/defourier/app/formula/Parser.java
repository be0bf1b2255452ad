package org.defourier.app.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.Token.Kind;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.Span;

/**
 * Reads tokens into an expression, by recursive descent. Each method returns the index of a node.
 *
 * <pre>
 * formula    = {name "=" value ";"} value
 * value      = comparison {"&amp;" comparison}
 * comparison = sum {relation sum}
 * sum        = product {("+" | "-") product}
 * product    = signed {("*" | "/") signed | power}
 * signed     = {"+" | "-"} power
 * power      = primary [superscript | "^" signed]
 * primary    = number | name | function "(" value {"," value} ")" | "(" value ")"
 *            | "|" value "|" | "√" primary
 * </pre>
 *
 * <p>A product with no sign is refused wherever readers disagree on how tightly it binds.
 */
final class Parser {
  private static final int MAX_DEPTH = 200;

  private static final List<String> ARGUMENTS =
      List.of("one argument", "two arguments", "three arguments");

  private final String text;
  private final Tokens tokens;
  private final Scope scope;
  private final Tree tree = new Tree();
  private int depth;

  /** Whether the innermost open bracket is a bar, so that the next bar closes it. */
  private boolean inBars;

  private Parser(String text, Map<String, Complex> parameters, List<NamedFunction> functions) {
    List<Token> all = Lexer.tokens(text);
    this.text = text;
    this.tokens = new Tokens(text, all);
    this.scope = new Scope(text, all, parameters, functions);
  }

  /** Reads a formula that may have a variable. */
  static Template function(
      String text, Map<String, Complex> parameters, List<NamedFunction> functions) {
    Parser parser = new Parser(text, parameters, functions);
    parser.scope.findVariable();
    return parser.formula();
  }

  /** Reads a formula that has no variable. */
  static Template constant(String text, Map<String, Complex> parameters) {
    return new Parser(text, parameters, List.of()).formula();
  }

  private Template formula() {
    if (tokens.at(Kind.END)) {
      String why = text.contains("#") ? ", as '#' starts a comment." : ".";
      throw new FormulaException("The formula is empty" + why, text, 0);
    }
    while (tokens.at(Kind.NAME) && tokens.peek(1).is(Kind.ASSIGN)) {
      part();
    }
    int root = value();
    if (tokens.at(Kind.SEPARATOR) && tokens.peek(1).is(Kind.END)) {
      tokens.take();
    }
    if (!tokens.at(Kind.END)) {
      throw tokens.leftOver();
    }
    return tree.finish(root, text, scope.variableName());
  }

  private void part() {
    Token name = tokens.take();
    Token sign = tokens.take();
    scope.define(name, value());
    if (!tokens.skip(Kind.SEPARATOR) && !tokens.at(Kind.END)) {
      throw tokens.leftOver();
    }
    if (tokens.at(Kind.END)) {
      throw tokens.error(
          "The formula ends with a named part. Give the function's expression alone, or after the"
              + " last ';', as in d = 1+x^2; 1/d.",
          sign);
    }
  }

  private int value() {
    Token first = tokens.peek(0);
    int value = comparison();
    while (tokens.at(Kind.AND)) {
      Token and = tokens.take();
      int next = comparison();
      if (!tree.isCondition(value) || !tree.isCondition(next)) {
        throw tokens.error(
            tokens.shown(and) + " needs a condition on each side, as in x > 0 & x < 1.", and);
      }
      value = tree.both(value, next, tokens.since(first));
    }
    return value;
  }

  /** A chain such as 0 &lt; x &lt; 1 holds if each link does, as in mathematics. */
  private int comparison() {
    Token first = tokens.peek(0);
    int left = sum();
    int value = left;
    for (String last = ""; tokens.at(Kind.RELATION); ) {
      String relation = tokens.peek(0).text();
      if (!last.isEmpty() && (last.charAt(0) != relation.charAt(0) || relation.endsWith("!="))) {
        throw tokens.ambiguous("a < b > c", "(a < b) > c", "(a < b) & (b > c)");
      }
      tokens.take();
      int right = sum();
      int link = tree.compare(left, relation, right, tokens.since(first));
      value = last.isEmpty() ? link : tree.both(value, link, tokens.since(first));
      left = right;
      last = relation;
    }
    return value;
  }

  private int sum() {
    Token first = tokens.peek(0);
    int sum = product();
    while (tokens.at(Kind.PLUS) || tokens.at(Kind.MINUS)) {
      Token sign = tokens.take();
      int term = sign.is(Kind.MINUS) ? tree.negate(product(), tokens.since(sign)) : product();
      sum = tree.apply(Op.ADD, sum, term, tokens.since(first));
    }
    return sum;
  }

  private int product() {
    Token first = tokens.peek(0);
    int product = signed(false);
    Op op = Op.MULTIPLY;
    while (tokens.at(Kind.TIMES) || tokens.at(Kind.DIVIDE) || atFactor()) {
      if (!atFactor()) {
        op = tokens.take().is(Kind.TIMES) ? Op.MULTIPLY : Op.DIVIDE;
      } else if (op == Op.DIVIDE) {
        throw tokens.ambiguous("1/2x", "1/(2*x)", "(1/2)*x");
      }
      product = tree.apply(op, product, signed(false), tokens.since(first));
    }
    return product;
  }

  private int signed(boolean isExponent) {
    Token first = tokens.peek(0);
    boolean negative = false;
    while (tokens.at(Kind.PLUS) || tokens.at(Kind.MINUS)) {
      negative ^= tokens.take().is(Kind.MINUS);
    }
    int power = power(isExponent);
    return negative ? tree.negate(power, tokens.since(first)) : power;
  }

  private int power(boolean isExponent) {
    Token first = tokens.peek(0);
    int base = primary();
    if (tokens.at(Kind.SUPERSCRIPT)) {
      Token superscript = tokens.take();
      int exponent = tree.constant(superscript.value(), tokens.since(superscript));
      return tree.apply(Op.POWER, base, exponent, tokens.since(first));
    }
    if (!tokens.at(Kind.POWER)) {
      return base;
    }
    if (tokens.afterNumberTimesI()) {
      throw tokens.ambiguous("2i^3", "(2*i)^3", "2*i^3");
    }
    boolean exponential = tokens.peek(-1).is(Kind.NUMBER) || tree.node(base).isConstant(Math.E);
    Token caret = tokens.take();
    // A tower nests, though it has no brackets.
    int levels = isExponent ? 1 : 0;
    descend(levels, caret);
    int exponent = signed(true);
    depth -= levels;
    // The exponent plainly ends in x^2 y and in e^x sin(x), but not in x^2y or in e^2 x.
    if (atFactor() && !tokens.afterBracket() && !atCall() && (exponential || !tokens.atSpace())) {
      throw tokens.ambiguous("e^2x", "e^(2*x)", "(e^2)*x");
    }
    return tree.apply(Op.POWER, base, exponent, tokens.since(first));
  }

  private int primary() {
    Token token = tokens.take();
    return switch (token.kind()) {
      case NUMBER -> tree.literal(token, tokens.since(token));
      case IMAGINARY -> {
        scope.checkImaginary(token);
        yield tree.imaginary(token, tokens.since(token));
      }
      case NAME -> {
        Callee function = scope.function(token, tokens.peek(0));
        yield function == null ? scope.value(token, tokens.peek(0), tree) : call(token, function);
      }
      case OPEN -> bracketed(token, false).get(0);
      case BAR -> {
        int inside = bracketed(token, false).get(0);
        yield tree.apply(Op.ABS, inside, inside, tokens.since(token));
      }
      case ROOT -> root(token);
      case END -> throw tokens.error("The formula ends where a value should follow.", token);
      default ->
          throw tokens.error("A value is missing before " + tokens.shown(token) + ".", token);
    };
  }

  private int root(Token sign) {
    int levels = tokens.at(Kind.OPEN) ? 0 : 1;
    descend(levels, sign);
    int radicand = primary();
    depth -= levels;
    boolean raised = tokens.at(Kind.POWER) || tokens.at(Kind.SUPERSCRIPT);
    if (!tokens.afterBracket() && (raised || (atFactor() && !tokens.atSpace()))) {
      throw tokens.ambiguous("√2x", "√(2*x)", "√(2)*x");
    }
    return tree.apply(Op.SQRT, radicand, radicand, tokens.since(sign));
  }

  private int call(Token name, Callee function) {
    return function instanceof Callee.Family family
        ? member(name, family)
        : call(name, function, bracketed(tokens.take(), true));
  }

  /** Reads a call in which a typed number may choose the function. */
  private int member(Token name, Callee.Family family) {
    Token first = tokens.peek(1);
    boolean leads = first.is(Kind.NUMBER) && tokens.peek(2).is(Kind.COMMA);
    List<Integer> arguments = bracketed(tokens.take(), true);
    Op member = arguments.size() == 1 ? family.usual() : null;
    if (leads) {
      member = family.members().get(first.value());
      arguments.remove(0);
    } else if (tokens.peek(0).text().equals("[") && !tokens.atSpace()) {
      Token open = tokens.take();
      member = tokens.at(Kind.NUMBER) ? family.members().get(tokens.take().value()) : null;
      if (member != null) {
        tokens.close(open);
      }
    }
    if (member == null) {
      throw tokens.error(tokens.shown(name) + " is known only as " + family.forms() + ".", name);
    }
    return call(name, new Callee.Primitive(member), arguments);
  }

  private int call(Token name, Callee function, List<Integer> arguments) {
    int count = arguments.size();
    if (function.isVariadic() ? count < function.arity() : count != function.arity()) {
      String wanted =
          function.isVariadic() ? "two or more arguments" : ARGUMENTS.get(function.arity() - 1);
      Span call = tokens.since(name);
      boolean decimal =
          count > function.arity()
              && text.substring(call.start(), call.end()).matches("(?s).*\\d,\\d.*");
      String advice = decimal ? ". Write decimals with a point." : ".";
      throw tokens.error(tokens.shown(name) + " takes " + wanted + ", not " + count + advice, name);
    }
    if (function.hasOrder() && tree.isOffAxis(arguments.get(0))) {
      throw tokens.error(
          tokens.shown(name)
              + " takes a real order, and this one is complex. If its value is always real, put it in re().",
          name);
    }
    return function.call(arguments, tree, tokens.since(name));
  }

  /** Reads up to and including the partner of an opening bracket or bar. */
  private List<Integer> bracketed(Token open, boolean isList) {
    descend(1, open);
    boolean wasInBars = inBars;
    inBars = open.is(Kind.BAR);
    List<Integer> items = new ArrayList<>(2);
    do {
      items.add(value());
    } while (isList && tokens.skip(Kind.COMMA));
    if (inBars && tree.isCondition(items.get(0))) {
      throw tokens.error("'|' takes an absolute value. For 'or', write max(x < 0, x > 1).", open);
    }
    tokens.close(open);
    inBars = wasInBars;
    depth--;
    return items;
  }

  private void descend(int levels, Token place) {
    depth += levels;
    if (depth > MAX_DEPTH) {
      throw tokens.error(
          "The formula is nested deeper than the limit of " + MAX_DEPTH + ".", place);
    }
  }

  /** Whether a factor follows with no sign before it. A number may not: "x 2" is a slip. */
  private boolean atFactor() {
    return tokens.at(Kind.NAME)
        || tokens.at(Kind.OPEN)
        || tokens.at(Kind.ROOT)
        || (tokens.at(Kind.BAR) && !inBars);
  }

  private boolean atCall() {
    return tokens.at(Kind.NAME) && scope.function(tokens.peek(0), tokens.peek(1)) != null;
  }
}
