package org.defourier.app.formula.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.defourier.app.formula.tree.Op;

/** Evaluates a term at a point, with a bound on the rounding error. Immutable. */
final class Tape {
  /** A way to apply a term's operation to its test, left and right operands. */
  interface Arithmetic {
    Arithmetic PLAIN = Estimate::of;

    Estimate apply(Term term, Estimate test, Estimate u, Estimate v);
  }

  private final List<Term> terms;

  /** The places on this tape of each term's test, left and right operand. */
  private final int[] operands;

  Tape(Graph graph, Term top) {
    terms = graph.below(top);
    int[] ids = new int[terms.size()];
    operands = new int[3 * ids.length];
    for (int i = 0; i < ids.length; i++) {
      Term term = terms.get(i);
      ids[i] = term.id;
      operands[3 * i] = Arrays.binarySearch(ids, 0, i + 1, term.test.id);
      operands[3 * i + 1] = Arrays.binarySearch(ids, 0, i + 1, term.left.id);
      operands[3 * i + 2] = Arrays.binarySearch(ids, 0, i + 1, term.right.id);
    }
  }

  List<Term> terms() {
    return terms;
  }

  Estimate at(double x) {
    return at(x, Arithmetic.PLAIN);
  }

  Estimate at(double x, Arithmetic arithmetic) {
    return trace(x, arithmetic)[terms.size() - 1];
  }

  /** Returns the value at a point of any term on the tape, or of any constant. */
  Function<Term, Estimate> values(double x, Arithmetic arithmetic) {
    Estimate[] values = trace(x, arithmetic);
    return term ->
        term.constant != null ? term.constant : values[Collections.binarySearch(terms, term)];
  }

  private Estimate[] trace(double x, Arithmetic arithmetic) {
    Estimate[] values = new Estimate[terms.size()];
    for (int i = 0; i < values.length; i++) {
      Term term = terms.get(i);
      if (term.constant != null) {
        values[i] = term.constant;
      } else if (term.op == Op.VARIABLE) {
        values[i] = Estimate.exactly(x);
      } else {
        Estimate test = values[operands[3 * i]];
        values[i] =
            arithmetic.apply(term, test, values[operands[3 * i + 1]], values[operands[3 * i + 2]]);
      }
    }
    return values;
  }
}
