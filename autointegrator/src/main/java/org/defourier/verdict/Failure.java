package org.defourier.verdict;

/** Ends an integral at an {@link Obstacle}. It never reaches the user, and has no stack trace. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Obstacle obstacle;

  /** Creates a failure. */
  public Failure(Obstacle obstacle) {
    super(null, null, false, false);
    this.obstacle = obstacle;
  }

  /** Returns what ended the integral. */
  public Obstacle obstacle() {
    return obstacle;
  }
}
