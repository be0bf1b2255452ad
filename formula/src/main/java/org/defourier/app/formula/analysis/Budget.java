package org.defourier.app.formula.analysis;

/** The operations that a search may still evaluate. It keeps the time linear in the length. */
final class Budget {
  /** Enough for thousands of corners of a short formula. */
  private static final long BASE = 8_000_000;

  private static final long PER_TERM = 2_000;

  /** No formula gets more than this, which takes a second or two. */
  private static final long MOST = 20_000_000;

  /** Ends a search that has used up its budget. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private long left;

  Budget(Graph graph) {
    left = Math.min(MOST, BASE + PER_TERM * graph.parts().size());
  }

  void spend(long operations) {
    left -= operations;
    if (left < 0) {
      throw new Exhausted();
    }
  }

  /** Evaluates a tape, and pays for it. */
  Estimate evaluate(Tape tape, double x) {
    return evaluate(tape, x, Tape.Arithmetic.PLAIN);
  }

  Estimate evaluate(Tape tape, double x, Tape.Arithmetic arithmetic) {
    spend(tape.terms().size());
    return tape.at(x, arithmetic);
  }
}
