package org.defourier.plan;

import java.util.Optional;
import java.util.function.Function;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Remedy;
import org.defourier.api.StepSelector;

/**
 * The configured plugins that every rule of one integrator is chosen by.
 *
 * @param transform the change of variable
 * @param selector what chooses the rule
 * @param errorModel what predicts a rule's error, if anything does
 * @param insisted whether the user chose a transform or a selector, which panels must then not
 *     replace merely to save samples
 * @param remedyNames what the caller calls each remedy
 */
public record Strategy(
    DeTransform transform,
    StepSelector selector,
    Optional<ErrorModel> errorModel,
    boolean insisted,
    Function<Remedy, String> remedyNames) {

  /** Returns this strategy with another selector. */
  public Strategy with(StepSelector other) {
    return new Strategy(transform, other, errorModel, insisted, remedyNames);
  }
}
