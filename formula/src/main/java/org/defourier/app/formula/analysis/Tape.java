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
    Arithmetic PLAIN = Rounded::of;

    Rounded apply(Subterm term, Rounded test, Rounded u, Rounded v);
  }

  private final List<Subterm> terms;

  /** The places on this tape of each term's test, left and right operand. */
  private final int[] operands;

  Tape(Graph graph, Subterm top) {
    terms = graph.below(top);
    int[] ids = new int[terms.size()];
    operands = new int[3 * ids.length];
    for (int i = 0; i < ids.length; i++) {
      Subterm term = terms.get(i);
      ids[i] = term.id;
      operands[3 * i] = Arrays.binarySearch(ids, 0, i + 1, term.test.id);
      operands[3 * i + 1] = Arrays.binarySearch(ids, 0, i + 1, term.left.id);
      operands[3 * i + 2] = Arrays.binarySearch(ids, 0, i + 1, term.right.id);
    }
  }

  List<Subterm> terms() {
    return terms;
  }

  Rounded at(double x) {
    return at(x, Arithmetic.PLAIN);
  }

  Rounded at(double x, Arithmetic arithmetic) {
    return trace(x, arithmetic)[terms.size() - 1];
  }

  /** Returns the value at a point of any term on the tape, or of any constant. */
  Function<Subterm, Rounded> values(double x, Arithmetic arithmetic) {
    Rounded[] values = trace(x, arithmetic);
    return term ->
        term.constant != null ? term.constant : values[Collections.binarySearch(terms, term)];
  }

  private Rounded[] trace(double x, Arithmetic arithmetic) {
    Rounded[] values = new Rounded[terms.size()];
    for (int i = 0; i < values.length; i++) {
      Subterm term = terms.get(i);
      if (term.constant != null) {
        values[i] = term.constant;
      } else if (term.op == Op.VARIABLE) {
        values[i] = Rounded.exactly(x);
      } else {
        Rounded test = values[operands[3 * i]];
        values[i] =
            arithmetic.apply(term, test, values[operands[3 * i + 1]], values[operands[3 * i + 2]]);
      }
    }
    return values;
  }
}
