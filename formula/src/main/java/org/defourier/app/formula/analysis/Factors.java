package org.defourier.app.formula.analysis;

import java.util.Map;
import java.util.TreeMap;
import org.defourier.app.formula.tree.Op;

/** Takes products apart. */
final class Factors {
  private Factors() {}

  static boolean isProduct(Term term) {
    return switch (term.op) {
      case MULTIPLY, DIVIDE -> true;
      case POWER -> !Double.isNaN(term.right.number());
      default -> false;
    };
  }

  /** Returns whether a term is steep in itself. A sum is only as steep as one of its terms. */
  static boolean isSteep(Term term) {
    return term.op != Op.ADD && term.shape.steepness() >= Shape.EXPONENTIAL;
  }

  /**
   * Returns ln |term| as a sum over its factors, which shows a peak even where all the samples of
   * the term itself would underflow. Waves are left out, as their peaks are their own.
   */
  static Term logSize(Graph graph, Term product) {
    // Taking the last term first meets each shared factor once, with its whole power.
    TreeMap<Term, Double> powers = new TreeMap<>();
    powers.put(product, 1.0);
    Term sum = graph.number(0);
    while (!powers.isEmpty()) {
      Map.Entry<Term, Double> last = powers.pollLastEntry();
      Term factor = last.getKey();
      double power = last.getValue();
      if (isProduct(factor) && !factor.isConstant()) {
        double inner = factor.op == Op.POWER ? factor.right.number() : 1;
        powers.merge(factor.left, power * inner, Double::sum);
        if (factor.op != Op.POWER) {
          powers.merge(factor.right, factor.op == Op.DIVIDE ? -power : power, Double::sum);
        }
      } else if (power != 0) {
        Term log = logSizeOfFactor(graph, factor);
        sum = log.shape.endless() ? sum : graph.plus(sum, graph.times(log, power));
      }
    }
    return sum;
  }

  static Term logSizeOfFactor(Graph graph, Term factor) {
    return factor.op == Op.EXP ? graph.re(factor.left) : graph.apply(Op.LOG, graph.abs(factor));
  }
}
