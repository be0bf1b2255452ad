package org.defourier.verdict;

import java.util.List;
import java.util.stream.Stream;
import org.defourier.api.Rule;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of an estimate besides its numbers.
 *
 * @param checked whether its error was measured, and not merely predicted
 * @param rule the largest rule behind it, if any
 * @param remarks what to tell the user in any case
 * @param obstacle the worst that it met, if any
 */
public record Caveats(
    boolean checked, @Nullable Rule rule, List<Remark> remarks, @Nullable Obstacle obstacle) {
  /** Those of a checked value from panels, with nothing to say. */
  public static final Caveats NONE = new Caveats(true, null, List.of(), null);

  /** Returns these with a remark. */
  public Caveats with(Remark remark) {
    return and(new Caveats(true, null, List.of(remark), null));
  }

  /** Returns these with an obstacle, unless they have a worse one. */
  public Caveats with(Obstacle other) {
    return and(new Caveats(true, null, List.of(), other));
  }

  /** Returns the caveats of a sum of two terms. */
  public Caveats and(Caveats other) {
    if (other.equals(NONE) || other.equals(this)) {
      return this;
    }
    return new Caveats(
        checked && other.checked,
        rule == null || (other.rule != null && other.rule.size() > rule.size()) ? other.rule : rule,
        other.remarks.isEmpty()
            ? remarks
            : Stream.concat(remarks.stream(), other.remarks.stream()).distinct().toList(),
        severity(other.obstacle) > severity(obstacle) ? other.obstacle : obstacle);
  }

  /** Returns these without a remark. */
  public Caveats without(Remark remark) {
    return remarks.contains(remark)
        ? new Caveats(
            checked, rule, remarks.stream().filter(r -> !r.equals(remark)).toList(), obstacle)
        : this;
  }

  /** Returns those that hold however the integral is computed. */
  public Caveats ofTheIntegral() {
    return remarks.contains(Remark.ABEL_SUM) ? NONE.with(Remark.ABEL_SUM) : NONE;
  }

  /** Returns whether their obstacle is of a kind. */
  public boolean met(Obstacle.Kind kind) {
    return obstacle != null && obstacle.kind() == kind;
  }

  /** Returns the x of their obstacle if it is of a kind that names one first, and otherwise NaN. */
  public double placeOf(Obstacle.Kind kind) {
    return obstacle != null && met(kind) && obstacle.details().get(0) instanceof Wording.Place place
        ? place.x()
        : Double.NaN;
  }

  /** Returns whether the value must be withheld, however small its error. */
  public boolean isFailure() {
    return obstacle != null && !obstacle.onlyLimitsAccuracy();
  }

  @SuppressWarnings("EnumOrdinal") // Status promises that it runs from best to worst.
  private static int severity(@Nullable Obstacle obstacle) {
    return obstacle == null
        ? -1
        : 2 * obstacle.status().ordinal() + (obstacle.onlyLimitsAccuracy() ? 0 : 1);
  }
}
