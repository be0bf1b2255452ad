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
      operands[3 * i] = place(ids, i, term.test);
      operands[3 * i + 1] = place(ids, i, term.left);
      operands[3 * i + 2] = place(ids, i, term.right);
    }
  }

  /** The parts of a constant need not be on the tape, so there it is its own operand. */
  private static int place(int[] ids, int user, Subterm operand) {
    int place = Arrays.binarySearch(ids, 0, user + 1, operand.id);
    return place < 0 ? user : place;
  }

  List<Subterm> terms() {
    return terms;
  }

  /** Returns the place on this tape of the test of the term at a place. */
  int test(int place) {
    return operands[3 * place];
  }

  int left(int place) {
    return operands[3 * place + 1];
  }

  int right(int place) {
    return operands[3 * place + 2];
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
        values[i] = arithmetic.apply(term, values[test(i)], values[left(i)], values[right(i)]);
      }
    }
    return values;
  }
}
