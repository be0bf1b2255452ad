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
    return switch (this) {
      case ZERO ->
          words.say(
              "The value is 0 to within its error estimate, and 0 meets no relative tolerance."
                  + " Accept it with %s.",
              Remedy.ABSOLUTE_TOLERANCE);
      case BEYOND_DOUBLES ->
          words.say(
              "A double cannot hold the value to the tolerance; the error estimate holds. Ask for"
                  + " more with %s.",
              Remedy.DIGITS);
      case EXHAUSTED ->
          words.say("The work allowed in more digits ran out. Raise %s.", Remedy.MAX_EVALUATIONS);
      case SWEEP_EXHAUSTED ->
          words.say(
              "The work that a sweep may do in more digits ran out. Ask for this frequency alone,"
                  + " for 10 digits with %s, or raise %s.",
              Remedy.DIGITS, Remedy.MAX_EVALUATIONS);
      case UNSETTLED ->
          words.say(
              "In more digits, finer rules did not come to agree. If f is rough somewhere, name"
                  + " the place with %s.",
              Remedy.BREAKS);
      case CONTRADICTED ->
          words.say(
              "The value in more digits lies outside the error of the one in doubles, so one of"
                  + " them has missed a feature of f. Name its place with %s.",
              Remedy.BREAKS);
    };
  }
}
