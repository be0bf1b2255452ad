package org.defourier.app.formula.analysis;

import org.jspecify.annotations.Nullable;

/** Asks for the places at which a term does something that makes a feature of the formula. */
record Question(Kind kind, Subterm term) {
  enum Kind {
    /** Where does this real term change sign? For |u|, step(u) and the like. */
    SIGN,
    /** Where is it zero, or suddenly close to zero? For roots and logarithms. */
    BRANCH,
    /** As BRANCH, for a divisor. */
    DIVISOR,
    /** Where does this real term suddenly rise from a low? For exp(−u). */
    TROUGH,
    /** Where does it pass quickly through the region around 0? For tanh(u) and the like. */
    CORE,
    /** Where does this function jump, because its argument crosses a cut? */
    CUT
  }

  // Written out, because linking a record's own equals and hashCode is slow in a new JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Question that && kind == that.kind && term.equals(that.term);
  }

  @Override
  public int hashCode() {
    return 31 * term.id + kind.hashCode();
  }
}
