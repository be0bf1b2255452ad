package org.defourier.solve;

import java.util.Optional;
import java.util.function.Function;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Remedy;
import org.defourier.api.StepSelector;
import org.defourier.api.Tolerance;

/**
 * The configured plugins and limits that every integral of one integrator runs with.
 *
 * @param transform the change of variable
 * @param selector what chooses the rule
 * @param errorModel what predicts a rule's error, if anything does
 * @param tolerance the accuracy asked for
 * @param budget the most evaluations of f for one integral
 * @param mostSingles the most frequencies that a sweep computes one by one
 * @param remedyNames what the caller calls each remedy
 */
public record Strategy(
    DeTransform transform,
    StepSelector selector,
    Optional<ErrorModel> errorModel,
    Tolerance tolerance,
    long budget,
    int mostSingles,
    Function<Remedy, String> remedyNames) {

  /** Returns this strategy with another selector. */
  public Strategy with(StepSelector other) {
    return new Strategy(transform, other, errorModel, tolerance, budget, mostSingles, remedyNames);
  }
}
