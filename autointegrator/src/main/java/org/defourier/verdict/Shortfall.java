package org.defourier.verdict;

import org.defourier.api.Remedy;

/** Why a row that went to the precise solver did not get what was asked. */
public enum Shortfall implements Remark {
  /** The value cannot be told from 0. */
  ZERO,
  /** The value is known better than a double can hold it. */
  BEYOND_DOUBLES,
  /** The work for one integral ran out. */
  EXHAUSTED,
  /** The work for a whole sweep ran out. */
  SWEEP_EXHAUSTED,
  /** Finer rules did not come to agree. */
  UNSETTLED,
  /** The precise value lies outside the error of the one in doubles. */
  CONTRADICTED;

  @Override
  public String message(Wording words) {
    String budget = words.name(Remedy.MAX_EVALUATIONS);
    return switch (this) {
      case ZERO ->
          "The value is 0 to within its error estimate, and 0 meets no relative tolerance. Accept"
              + " it with "
              + words.name(Remedy.ABSOLUTE_TOLERANCE)
              + ".";
      case BEYOND_DOUBLES ->
          "A double cannot hold the value to the tolerance; the error estimate holds. Ask for more"
              + " with "
              + words.name(Remedy.DIGITS)
              + ".";
      case EXHAUSTED -> "The work allowed in more digits ran out. Raise " + budget + ".";
      case SWEEP_EXHAUSTED ->
          "The work that a sweep may do in more digits ran out. Ask for this frequency alone, for"
              + " 10 digits with "
              + words.name(Remedy.DIGITS)
              + ", or raise "
              + budget
              + ".";
      case UNSETTLED ->
          "In more digits, finer rules did not come to agree. If f is rough somewhere, name the"
              + " place with "
              + words.name(Remedy.BREAKS)
              + ".";
      case CONTRADICTED ->
          "The value in more digits lies outside the error of the one in doubles, so one of them"
              + " has missed a feature of f. Name its place with "
              + words.name(Remedy.BREAKS)
              + ".";
    };
  }
}
