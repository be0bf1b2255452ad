package org.defourier.app.cli;

import org.defourier.api.Remedy;

/** What the command line calls the things that a message may advise the user to set. */
final class RemedyNames {
  private static final String AS_A_PARAMETER = "a value as a parameter";

  private RemedyNames() {}

  /** Returns the flag. */
  static String flag(Remedy remedy) {
    return switch (remedy) {
      case LIMITS -> "--from or --to";
      case BREAKS -> "--break";
      case POLES -> "--pole";
      case BOUND -> "--bound";
      case PRINCIPAL_VALUE -> "--principal-value";
      case MAX_EVALUATIONS -> "--max-evaluations";
      case ABSOLUTE_TOLERANCE -> "--abs-tol";
      case SELECTOR -> "--selector";
      case DIGITS -> "--digits";
    };
  }

  /** Returns a refusal of a formula with the flag that gives a parameter, which it cannot know. */
  static String withParameterFlag(String message) {
    return message.replace(AS_A_PARAMETER, "a value with --param NAME=VALUE");
  }

  /** As {@link #withParameterFlag}, for a row of a batch. */
  static String withParameterColumn(String message) {
    return message.replace(AS_A_PARAMETER, "a value in a column of its name or with --param");
  }

  /** Returns the column of a batch table if there is one, since a flag would change every row. */
  static String inBatch(Remedy remedy) {
    return remedy == Remedy.LIMITS ? "the column 'from' or 'to'" : flag(remedy);
  }
}
