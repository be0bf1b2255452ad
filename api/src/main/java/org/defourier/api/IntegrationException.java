package org.defourier.api;

/** Thrown on asking for the value of an integral that failed. */
public final class IntegrationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;

  IntegrationException(Status status, String message) {
    super(status + ": " + message);
    this.status = status;
  }

  /** Returns the status of the failed result. */
  public Status status() {
    return status;
  }
}
