package org.defourier.table;

import static org.defourier.table.TableTuning.LASTING_WAVES;
import static org.defourier.table.TableTuning.RIVAL_MARGIN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.defourier.Extension;
import org.defourier.table.End.Trend;
import org.defourier.verdict.Wording;

/** What a table is beyond one of its ends. */
sealed interface Continuation {
  /** The table has no value there, for this reason. */
  record Missing(String reason) implements Continuation {}

  /**
   * The table goes on as a function.
   *
   * @param description the function in words
   * @param rows how many rows from the end it depends on
   * @param rivals functions that the rows allow as well. Each departs from it in another way, as by
   *     a jump, a kink or a bend, so that their effects do not all vanish at one frequency.
   */
  record Guess(
      String description, int rows, DoubleUnaryOperator function, List<DoubleUnaryOperator> rivals)
      implements Continuation {}

  /** Returns the value at a point beyond the end, or NaN if there is none. */
  default double at(double x) {
    return this instanceof Guess guess ? guess.function.applyAsDouble(x) : Double.NaN;
  }

  /** Returns the continuation of some kind beyond an end. */
  static Continuation of(Extension kind, End end) {
    return switch (kind) {
      case NONE -> new Missing("they have no extension");
      case ZERO -> zero(end);
      case CONSTANT -> constant(end);
      case POWER -> power(end);
      case EXP -> exponential(end, "exponential", "exp(%s x)", x -> x - end.x(0));
    };
  }

  /**
   * Drops to 0. The rivals die away instead, over the distance in which the data last fell, and go
   * on with the last wave if the data end in waves.
   */
  private static Continuation zero(End end) {
    int crossing = end.crossingAfter(0);
    int previous = end.crossingAfter(crossing);
    boolean wavy = previous < end.size() / 2;
    double height =
        IntStream.range(0, Math.max(end.fitted(), wavy ? previous : 0))
            .mapToDouble(k -> Math.abs(end.y(k)))
            .max()
            .orElseThrow();
    int higher = 1;
    while (higher < end.size() - 1 && Math.abs(end.y(higher)) <= Math.E * height) {
      higher++;
    }
    double length = -end.distance(end.x(higher));
    DoubleUnaryOperator s = x -> end.distance(x) / length;
    List<DoubleUnaryOperator> rivals = new ArrayList<>();
    rivals.add(x -> RIVAL_MARGIN * height * Math.exp(-s.applyAsDouble(x)));
    rivals.add(x -> RIVAL_MARGIN * height * s.applyAsDouble(x) * Math.exp(-s.applyAsDouble(x)));
    if (wavy) {
      double half = Math.abs(end.x(previous) - end.x(crossing));
      double decay = Math.min(length, LASTING_WAVES * half);
      for (double phase : new double[] {0, Math.PI / 2}) {
        rivals.add(
            x -> {
              double size = height * Math.exp(-end.distance(x) / decay);
              return size == 0 ? 0 : size * Math.cos(Math.PI * end.distance(x) / half + phase);
            });
      }
    }
    return new Guess("0", 0, x -> 0, rivals);
  }

  /** Keeps the last value. The rivals follow the slope and the bend of the data, and level off. */
  private static Continuation constant(End end) {
    double y = end.y(0);
    Trend trend = end.trend(k -> end.distance(end.x(k)), k -> end.y(k) - y);
    double fitted = -end.distance(end.x(end.fitted() - 1));
    double turn = trend.bend() == 0 ? end.span() : Math.abs(trend.slope() / trend.bend());
    double length = Math.max(fitted, Math.min(turn, end.span()));
    DoubleUnaryOperator u = x -> -length * Math.expm1(-end.distance(x) / length);
    return new Guess(
        "the constant " + rounded(y),
        1,
        x -> y,
        List.of(
            x -> y + RIVAL_MARGIN * trend.slope() * u.applyAsDouble(x),
            x -> y + RIVAL_MARGIN * trend.bend() * u.applyAsDouble(x) * u.applyAsDouble(x)));
  }

  /** Follows the power law through the last row that best fits those before it. */
  private static Continuation power(End end) {
    double last = end.x(0);
    if (!(Math.signum(last) * Math.signum(end.x(end.fitted() - 1)) > 0)) {
      return new Missing("no power law fits " + end.fittedRows() + ", where x reaches 0");
    }
    return exponential(
        end,
        "power law",
        "|x|^%s",
        x -> x == 0 || (x > 0) == (last > 0) ? LogSpline.logRatio(x, last) : Double.NaN);
  }

  /** Fits y = y₀ exp(rate·u). The rivals have the slope and the bend that this leaves out. */
  private static Continuation exponential(
      End end, String name, String form, DoubleUnaryOperator u) {
    double y = end.y(0);
    if (!IntStream.range(0, end.fitted()).allMatch(k -> Math.signum(y) * end.y(k) > 0)) {
      return new Missing("no " + name + " fits " + end.fittedRows() + ", where y reaches 0");
    }
    Trend trend = end.trend(k -> u.applyAsDouble(end.x(k)), k -> LogSpline.logRatio(end.y(k), y));
    double rate = trend.chord();
    DoubleUnaryOperator f = x -> rate == 0 ? y : y * Math.exp(rate * u.applyAsDouble(x));
    double kink = RIVAL_MARGIN * Math.abs(trend.slope() - rate);
    double bend = RIVAL_MARGIN * Math.abs(trend.bend());
    return new Guess(
        form.formatted(rounded(rate)) + ", fitted to " + end.fittedRows(),
        end.fitted(),
        f,
        List.of(
            x -> scaled(f.applyAsDouble(x), kink * Math.abs(u.applyAsDouble(x))),
            x -> scaled(f.applyAsDouble(x), bend * u.applyAsDouble(x) * u.applyAsDouble(x))));
  }

  /** At x = 0 a power law's u is infinite, and the share with it. */
  private static double scaled(double value, double share) {
    return Double.isFinite(share) ? value * (1 + share) : value;
  }

  private static String rounded(double value) {
    return Wording.number(value, 4).replace("E+", "e").replace('E', 'e');
  }
}
