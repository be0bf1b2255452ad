package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.BASE_WORK;
import static org.defourier.app.formula.analysis.Tuning.MOST_WORK;
import static org.defourier.app.formula.analysis.Tuning.WORK_PER_TERM;

import java.util.concurrent.CancellationException;

/** The operations that a search may still evaluate. It keeps the time linear in the length. */
final class WorkLimit {

  /** Ends a search that has reached the limit. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private long left;

  WorkLimit(Graph graph) {
    left = Math.min(MOST_WORK, BASE_WORK + WORK_PER_TERM * graph.parts().size());
  }

  /** Throws {@link CancellationException} if this thread is interrupted, and leaves it so. */
  void spend(long operations) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the analysis of the formula was interrupted");
    }
    left -= operations;
    if (left < 0) {
      throw new Exhausted();
    }
  }

  /** Evaluates a tape, and pays for it. */
  Rounded evaluate(Tape tape, double x) {
    return evaluate(tape, x, Tape.Arithmetic.PLAIN);
  }

  Rounded evaluate(Tape tape, double x, Tape.Arithmetic arithmetic) {
    spend(tape.terms().size());
    return tape.at(x, arithmetic);
  }
}
