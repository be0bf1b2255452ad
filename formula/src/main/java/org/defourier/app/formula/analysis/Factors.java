package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.EXPONENTIAL;

import java.util.Map;
import java.util.TreeMap;
import org.defourier.app.formula.tree.Op;

/** Takes products apart. */
final class Factors {
  private Factors() {}

  static boolean isProduct(Subterm term) {
    return switch (term.op) {
      case MULTIPLY, DIVIDE -> true;
      case POWER -> !Double.isNaN(term.right.number());
      default -> false;
    };
  }

  /** Returns whether a term is steep in itself. A sum is only as steep as one of its terms. */
  static boolean isSteep(Subterm term) {
    return term.op != Op.ADD && term.shape.steepness() >= EXPONENTIAL;
  }

  /**
   * Returns ln |term| as a sum over its factors, which shows a peak even where all the samples of
   * the term itself would underflow. Waves are left out, as their peaks are their own.
   */
  static Subterm logSize(Graph graph, Subterm product) {
    // Taking the last term first meets each shared factor once, with its whole power.
    TreeMap<Subterm, Double> powers = new TreeMap<>();
    powers.put(product, 1.0);
    Subterm sum = graph.number(0);
    while (!powers.isEmpty()) {
      Map.Entry<Subterm, Double> last = powers.pollLastEntry();
      Subterm factor = last.getKey();
      double power = last.getValue();
      if (isProduct(factor) && !factor.isConstant()) {
        double inner = factor.op == Op.POWER ? factor.right.number() : 1;
        powers.merge(factor.left, power * inner, Double::sum);
        if (factor.op != Op.POWER) {
          powers.merge(factor.right, factor.op == Op.DIVIDE ? -power : power, Double::sum);
        }
      } else if (power != 0) {
        Subterm log = logSizeOfFactor(graph, factor);
        sum = log.shape.endless() ? sum : graph.plus(sum, graph.times(log, power));
      }
    }
    return sum;
  }

  static Subterm logSizeOfFactor(Graph graph, Subterm factor) {
    return factor.op == Op.EXP ? graph.re(factor.left) : graph.apply(Op.LOG, graph.abs(factor));
  }
}
