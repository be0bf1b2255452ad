package org.defourier.sample;

/** What results say when they are not failures, but need a word. */
public final class Messages {
  /** The status is {@code roundoff}. */
  public static final String ROUNDOFF =
      "Rounding errors exceed the tolerance; the error estimate holds. Set an absolute tolerance"
          + " above it to accept the value.";

  /** The value is an Abel sum. */
  public static final String ABEL =
      "f does not decay, so this is the Abel sum: the limit with a factor exp(-eps*|x|) as eps"
          + " tends to 0.";

  /** Every sample of f was zero. */
  public static final String ALL_ZERO =
      "f was 0 at every sample. If it has a narrow feature, pass --break at that place.";

  private Messages() {}

  /** Joins two messages, either of which may be empty. */
  public static String join(String first, String second) {
    return first.isEmpty() || first.equals(second) ? second : (first + " " + second).strip();
  }
}
