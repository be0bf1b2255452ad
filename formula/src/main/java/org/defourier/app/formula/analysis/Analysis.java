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
 *   <li>{@link Humps} finds the broad parts that lie on a scale of their own, by bounds on each
 *       term.
 *   <li>{@link Demodulation} writes an endless wave as envelopes times carriers. {@link Resonance}
 *       speaks for a far hump under any other wave.
 *   <li>{@link Cancellation} bounds the digits that the formula loses in doubles, and {@link
 *       Displacement} what the rounding of its carriers and places costs.
 *   <li>{@link Careful} evaluates f again where doubles overflow, and next to its poles.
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
    RoundedConstants constants = new RoundedConstants(graph);
    boolean mayCancel = Conditioning.mayCancel(graph) || constants.hasClosePlaces();
    Integrand f =
        findings.careful(new Tape(graph, graph.root()), mayCancel).around(compiler.apply(typed));
    Function<Subterm, Integrand> envelopes =
        term ->
            findings
                .careful(new Tape(graph, term), false)
                .around(compiler.apply(graph.export(term)));
    Integral integral = Integral.ofIntegrand(f).withFeatures(findings.features());
    if (!findings.gaps().isEmpty()) {
      integral = integral.withReservation(new Unexamined(graph, findings));
    }
    for (int side = -1; side <= 1; side += 2) {
      Waves waves = Demodulation.asWaves(graph, side, findings, envelopes);
      integral = waves == null ? integral : integral.withWaves(waves);
      for (Hump hump : findings.humps(side)) {
        Resonance doubt = waves == null ? Resonance.at(graph, hump) : null;
        if (doubt != null) {
          integral = integral.withReservation(doubt);
        } else if (hump.hidden()) {
          integral = integral.withFeatures(hump.asPeak(waves));
        }
      }
    }
    Displacement moved = Displacement.of(graph, findings, constants, integral.waves());
    integral = moved == null ? integral : integral.withReservation(moved);
    return mayCancel
        ? integral.withReservation(new Cancellation(graph, findings, constants))
        : integral;
  }
}
