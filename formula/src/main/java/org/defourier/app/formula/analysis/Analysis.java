package org.defourier.app.formula.analysis;

import java.util.function.Function;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Waves;
import org.defourier.app.formula.tree.Expression;

/**
 * Reads from a formula what samples of it could miss, and states that on its {@link Integral}.
 *
 * <ol>
 *   <li>{@link Graph} holds the formula's terms, each with the {@link Shape} that follows from its
 *       operations alone. For most smooth formulas that settles everything.
 *   <li>{@link Search} finds the jumps, kinks, poles and narrow peaks. {@link Unexamined} speaks
 *       for what it had to leave.
 *   <li>{@link Demodulation} writes an endless wave as envelopes times carriers.
 *   <li>{@link Cancellation} bounds the digits that the formula loses in doubles.
 * </ol>
 */
public final class Analysis {
  private Analysis() {}

  /**
   * Returns the integral of a formula over [0, ∞), with all that holds of it on the whole line.
   *
   * @param compiler turns the formula, and the envelopes of its waves, into functions
   */
  public static Integral describe(Expression typed, Function<Expression, Integrand> compiler) {
    Graph graph = new Graph(typed);
    Findings findings = Search.of(graph);
    Integral integral =
        Integral.ofIntegrand(compiler.apply(typed)).withFeatures(findings.features());
    if (!findings.gaps().isEmpty()) {
      integral = integral.withReservation(new Unexamined(graph, findings));
    } else if (graph.root().shape.endless() && !graph.root().shape.tabulated()) {
      for (int side = -1; side <= 1; side += 2) {
        Waves waves = Demodulation.asWaves(graph, side, findings.reach(side), compiler);
        integral = waves == null ? integral : integral.withWaves(waves);
      }
    }
    return Conditioning.mayCancel(graph)
        ? integral.withReservation(new Cancellation(graph, findings))
        : integral;
  }
}
