package org.defourier.solve;

import org.defourier.sample.Seen;
import org.defourier.verdict.Rows;

/** One way to compute a term. A failure is an estimate too, and is never thrown from here. */
interface Solver {
  /**
   * The rows that a solver leaves to the next.
   *
   * @param samples those of f that it took, which the next must agree with
   */
  record Declined(Rows rows, Seen samples) {
    static final Declined NOTHING = new Declined(Rows.NONE, Seen.NOTHING);

    static Declined all(Task task, Seen samples) {
      return new Declined(Rows.all(task.rows().size()), samples);
    }

    static Declined some(Rows rows) {
      return rows.isEmpty() ? NOTHING : new Declined(rows, Seen.NOTHING);
    }
  }

  /**
   * Fills the rows of a task, which are 0 at first, and returns those that it does not vouch for.
   *
   * @param seen the samples that earlier solvers took
   */
  Declined solve(Task task, Seen seen);
}
