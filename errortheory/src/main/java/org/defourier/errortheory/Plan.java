package org.defourier.errortheory;

import java.util.OptionalDouble;
import org.defourier.api.Knowledge;
import org.defourier.api.Prediction;
import org.defourier.api.Rule;

/**
 * A rule chosen by the theory, with the grounds for it.
 *
 * @param known the poles and the bound, as given or as found
 * @param rule the rule
 * @param prediction its error in exact arithmetic
 * @param correction the model's signed estimate of integral − sum, if it has one
 * @param error the error to expect of the uncorrected sum
 * @param message what the user should know, or an empty string
 */
public record Plan(
    Knowledge known,
    Rule rule,
    Prediction prediction,
    OptionalDouble correction,
    double error,
    String message) {

  static Plan of(Planner planner, Rule rule, double error, String message) {
    return new Plan(
        planner.known(), rule, planner.predict(rule), planner.correction(rule), error, message);
  }
}
