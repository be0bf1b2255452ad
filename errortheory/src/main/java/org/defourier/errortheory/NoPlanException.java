package org.defourier.errortheory;

/** Thrown when the theory does not apply to f, or allows no rule. The message says why. */
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final boolean sawUndefined;

  NoPlanException(String reason) {
    this(reason, false);
  }

  NoPlanException(String reason, boolean sawUndefined) {
    super(reason + " Use the selector adaptive, which needs no poles.");
    this.reason = reason;
    this.sawUndefined = sawUndefined;
  }

  /** Returns the message without its advice. */
  public String reason() {
    return reason;
  }

  /** Returns whether f was NaN or infinite at some sample, which may be the true cause. */
  boolean sawUndefined() {
    return sawUndefined;
  }
}
