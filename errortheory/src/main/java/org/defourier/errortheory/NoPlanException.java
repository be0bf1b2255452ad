package org.defourier.errortheory;

/** Thrown when the theory does not apply to f, or allows no rule. The message says why. */
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoPlanException(String reason) {
    super(reason + " Use the selector adaptive, which needs no poles.");
  }
}
