package org.defourier.verdict;

import org.defourier.api.Remedy;

/** Something that a result says even if it converged. */
public interface Remark {
  /** What is said of an Abel sum, by the rule and by the fit. */
  String ABEL_TEXT =
      "f does not decay, so this is the Abel sum: the limit under an exponential damping that"
          + " tends to 0.";

  /** The value is an Abel sum. */
  Remark ABEL_SUM = new Plain(ABEL_TEXT);

  /** Every sample of f was zero. */
  Remark ALL_ZERO =
      words ->
          words.say(
              "f was 0 at every sample. If it has a narrow feature, name the place with %s.",
              Remedy.BREAKS);

  /** Returns its text. */
  String message(Wording words);

  /** A remark that reads the same for every caller. */
  record Plain(String text) implements Remark {
    @Override
    public String message(Wording words) {
      return text;
    }
  }
}
