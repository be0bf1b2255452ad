package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Question.Kind.BRANCH;
import static org.defourier.app.formula.analysis.Question.Kind.CORE;
import static org.defourier.app.formula.analysis.Question.Kind.CUT;
import static org.defourier.app.formula.analysis.Question.Kind.DIVISOR;
import static org.defourier.app.formula.analysis.Question.Kind.SIGN;
import static org.defourier.app.formula.analysis.Question.Kind.TROUGH;
import static org.defourier.app.formula.analysis.Tuning.EXPONENTIAL;
import static org.defourier.app.formula.analysis.Tuning.GAMMA_POLES;
import static org.defourier.app.formula.analysis.Tuning.HIGH_ORDER;
import static org.defourier.app.formula.analysis.Tuning.STEEP_PRODUCT;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.defourier.app.formula.tree.Op;

/**
 * Knows how each operation can make a feature, and turns a formula into questions for a {@link
 * Locator}. Sums and products of smooth terms are smooth, so the outer layers of a formula raise
 * none.
 */
final class Hazards {

  private static final Set<Op> SINGULAR_BESSEL = Set.of(Op.BESSELY, Op.BESSELK, Op.BESSELKE);

  private final Graph graph;
  private final Map<Question, Subterm> questions = new LinkedHashMap<>();
  private final Deque<Question> pending = new ArrayDeque<>();

  private Hazards(Graph graph) {
    this.graph = graph;
  }

  /** Returns each question with the part of the formula that raised it, the inner parts first. */
  static Map<Question, Subterm> of(Graph graph) {
    List<Subterm> parts = graph.parts();
    BitSet inner = new BitSet();
    BitSet wholeProducts = new BitSet();
    wholeProducts.set(graph.root().id);
    for (int i = parts.size() - 1; i >= 0; i--) {
      Subterm term = parts.get(i);
      if (inner.get(term.id) || !isLinear(term)) {
        if (inner.get(term.id) || term.op != Op.DIVIDE) {
          inner.set(term.left.id);
        }
        inner.set(term.right.id);
      }
      if (!Factors.isProduct(term)) {
        wholeProducts.set(term.left.id);
        wholeProducts.set(term.right.id);
      }
    }
    Hazards hazards = new Hazards(graph);
    for (Subterm term : parts) {
      if (!term.isConstant()) {
        hazards.ofOperation(term);
        if (term.op == Op.ADD && inner.get(term.id)) {
          hazards.ofInnerSum(term);
        } else if (Factors.isProduct(term) && wholeProducts.get(term.id)) {
          hazards.ofProduct(term, inner.get(term.id));
        }
        hazards.settle(term);
      }
    }
    return hazards.questions;
  }

  private static boolean isLinear(Subterm term) {
    return switch (term.op) {
      case ADD, MULTIPLY, RE, IM, CONJ, IF, VARIABLE -> true;
      default -> false;
    };
  }

  private void ofOperation(Subterm term) {
    Subterm u = term.left;
    Subterm v = term.right;
    switch (term.op) {
      case DIVIDE -> ask(DIVISOR, v);
      case POWER -> ofPower(term);
      case EXP -> ask(TROUGH, graph.times(graph.re(u), -1));
      case LOG, LOG10, SQRT, CBRT, ARG -> branch(term, u);
      case LOG1P -> branch(term, graph.plus(u, 1));
      case ABS, SIGN -> ask(u.shape.real() ? SIGN : BRANCH, u);
      case STEP -> ask(SIGN, graph.re(u));
      case MIN, MAX, LESS, LESS_EQUAL -> ask(SIGN, graph.re(graph.minus(u, v)));
      case FLOOR -> steps(u);
      case MOD -> steps(graph.apply(Op.DIVIDE, u, v));
      case ATAN2 -> branch(term, graph.plus(v, graph.times(u, graph.number(0, 1))));
      case ASIN, ACOS, ACOSH, ATANH -> branches(term, graph.number(1));
      case ATAN, ASINH -> {
        ask(CORE, u);
        if (!u.shape.real()) {
          branches(term, graph.number(0, 1));
        }
      }
      case SIN, COS -> {
        if (u.shape.steepness() >= EXPONENTIAL || !u.shape.real()) {
          ask(CORE, u);
        }
      }
      case TAN -> ask(DIVISOR, graph.apply(Op.COS, u));
      case TANH ->
          ask(u.shape.real() ? CORE : DIVISOR, u.shape.real() ? u : graph.apply(Op.COSH, u));
      case EXPM1, SINH, COSH, ERF, ERFC, ERFCX, SINC -> ask(CORE, u);
      case GAMMA, LOGGAMMA -> ofGamma(term);
      case BESSELJ, BESSELY, BESSELI, BESSELK, BESSELIE, BESSELKE, SPHERICALJ -> ofBessel(term);
      case DAWSON, AIRYAI, AIRYBI, SI -> ask(CORE, u);
      case CI, EI, EXPINT, EXPINTE -> {
        ask(CORE, u);
        branch(term, u);
      }
      // A condition is made of comparisons, and TableFeatures maps the features of a table.
      case CONSTANT, VARIABLE, ADD, MULTIPLY, RE, IM, CONJ, IF, CALL -> {}
    }
  }

  private void ofPower(Subterm term) {
    Subterm base = term.left;
    Subterm exponent = term.right;
    if (exponent.number() < 0
        && (exponent.isWhole() || exponent.number() * base.shape.degree() % 1 == 0)) {
      ask(DIVISOR, base);
    }
    if (!exponent.isWhole()) {
      branch(term, base);
    }
    if (Double.isNaN(exponent.number())) {
      Subterm logarithm = graph.times(exponent, graph.apply(Op.LOG, base));
      ask(TROUGH, graph.times(graph.re(logarithm), -1));
    } else if (base.shape.endless() && Math.abs(exponent.number()) >= STEEP_PRODUCT) {
      ask(TROUGH, graph.times(Factors.logSizeOfFactor(graph, base), -exponent.number()));
    }
  }

  private void ofGamma(Subterm term) {
    Subterm u = term.left;
    for (int n = 0; n <= (u.shape.sign() > 0 ? 0 : GAMMA_POLES); n++) {
      ask(DIVISOR, graph.plus(u, n));
    }
    if (term.op == Op.LOGGAMMA && !u.shape.real()) {
      ask(CUT, term);
    }
  }

  private void ofBessel(Subterm term) {
    Subterm order = term.left;
    Subterm z = term.right;
    ask(CORE, z);
    if (SINGULAR_BESSEL.contains(term.op) || !order.isWhole()) {
      ask(DIVISOR, z);
      if (!z.shape.real() && !z.isConstant()) {
        ask(CUT, term);
      }
    }
    if (term.op == Op.BESSELIE) {
      ask(SIGN, graph.re(z));
    }
    double nu = Math.abs(order.number());
    if (nu >= HIGH_ORDER && Phases.oscillates(term)) {
      ask(CORE, graph.times(graph.plus(graph.abs(z), -nu), 1 / Math.cbrt(nu)));
    }
  }

  /** One of two terms may suddenly overtake the other, as in 1 / (1 + exp(x − 150)). */
  private void ofInnerSum(Subterm sum) {
    if (Factors.isSteep(sum.left) || Factors.isSteep(sum.right)) {
      ask(CORE, Factors.logSize(graph, graph.apply(Op.DIVIDE, sum.left, sum.right)));
    }
  }

  private void ofProduct(Subterm product, boolean inner) {
    if (product.shape.steepness() >= STEEP_PRODUCT && Double.isNaN(product.shape.degree())) {
      Subterm logSize = Factors.logSize(graph, product);
      ask(TROUGH, graph.times(logSize, -1));
      if (inner) {
        ask(TROUGH, logSize);
      }
    }
  }

  private void steps(Subterm u) {
    ask(SIGN, graph.apply(Op.SIN, graph.times(graph.re(u), Math.PI)));
    if (!u.shape.real()) {
      ask(SIGN, graph.apply(Op.SIN, graph.times(graph.im(u), Math.PI)));
    }
  }

  private void branch(Subterm function, Subterm zeroAtBranchPoint) {
    ask(BRANCH, zeroAtBranchPoint);
    if (!zeroAtBranchPoint.shape.real() && !zeroAtBranchPoint.isConstant()) {
      ask(CUT, function);
    }
  }

  private void branches(Subterm function, Subterm point) {
    branch(function, graph.plus(function.left, point));
    branch(function, graph.minus(function.left, point));
  }

  private void ask(Question.Kind kind, Subterm term) {
    if (!term.isConstant()) {
      pending.add(new Question(kind, term));
    }
  }

  /** Keeps the pending questions that need an answer, and splits those that have parts. */
  private void settle(Subterm asker) {
    for (Question question = pending.poll(); question != null; question = pending.poll()) {
      if (!questions.containsKey(question) && !isSettled(question)) {
        questions.put(question, asker);
      }
    }
  }

  private boolean isSettled(Question question) {
    Subterm u = question.term();
    return switch (question.kind()) {
      case SIGN, BRANCH, DIVISOR -> splitZeros(question) || isPositive(question);
      case TROUGH -> u.shape.isGentlePower() || u.shape.trend().isLine();
      case CORE -> u.shape.isGentlePower();
      case CUT -> false;
    };
  }

  /** A product is zero where a factor is, and so on. Returns whether the parts tell all. */
  private boolean splitZeros(Question question) {
    Question.Kind kind = question.kind();
    Subterm u = question.term();
    if (u.shape.degree() > 0 && u.op != Op.VARIABLE && u.shape.isGentlePower()) {
      ask(kind, graph.variable());
      return true;
    }
    switch (u.op) {
      case MULTIPLY -> {
        ask(kind, u.left);
        ask(kind, u.right);
      }
      case POWER -> {
        if (Double.isNaN(u.right.number())) {
          return false;
        } else if (u.right.number() > 0) {
          ask(kind, u.left);
        }
      }
      case EXP -> {
        if (kind != SIGN) {
          ask(TROUGH, graph.re(u.left));
        }
      }
      case DIVIDE, ABS, SQRT, CBRT, CONJ, ATAN, ASINH -> ask(kind, u.left);
      case SINH, TANH, ERF, EXPM1, COSH -> {
        if (!u.shape.real()) {
          return false;
        } else if (u.op != Op.COSH) {
          ask(kind, u.left);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Recognises c + x² and c + exp(ax), whose only near zeros are the business of ofInnerSum. */
  private static boolean isPositive(Question question) {
    Subterm u = question.term();
    if (u.shape.sign() == 0) {
      return false;
    }
    if (question.kind() == SIGN || u.op != Op.ADD) {
      return false;
    }
    Subterm varying = u.left.isConstant() ? u.right : u.left;
    Subterm constant = u.left.isConstant() ? u.left : u.right;
    return Math.abs(constant.number()) > 0
        && (varying.shape.isGentlePower()
            || (varying.op == Op.EXP && varying.left.shape.trend().isLine()));
  }
}
