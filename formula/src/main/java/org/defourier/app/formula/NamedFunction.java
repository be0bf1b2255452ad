package org.defourier.app.formula;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.Feature;

/**
 * A real function of one real argument, such as a table, that a formula may call by name.
 *
 * @param name its name, which hides a function or a constant of the language
 * @param function its values. It must be thread-safe, and return NaN where it is undefined: it is
 *     called even in the branch of an {@code if} that is not taken
 * @param features its knots, jumps and the like, as values of its argument
 */
public record NamedFunction(String name, DoubleUnaryOperator function, List<Feature> features) {
  /** Refuses null, and copies the features. */
  public NamedFunction {
    requireNonNull(name, "name");
    requireNonNull(function, "function");
    features = List.copyOf(features);
  }
}
