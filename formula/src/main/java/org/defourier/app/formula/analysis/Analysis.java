package org.defourier.app.formula.analysis;

import java.util.function.Function;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Reservation;
import org.defourier.api.Waves;
import org.defourier.app.formula.analysis.Screening.Passed;
import org.defourier.app.formula.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Reads from a formula what samples of it could miss, and states that on its {@link Integral}.
 *
 * <ol>
 *   <li>{@link Graph} holds the formula's terms, each with the {@link Shape} that follows from its
 *       operations alone.
 *   <li>{@link Screening} passes most smooth formulas, which then skip the next three steps.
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
  private final Graph graph;
  private final Tape formula;
  private final Findings findings;
  private final Function<Expression, Integrand> compiler;

  private Analysis(Graph graph, Function<Expression, Integrand> compiler) {
    this.graph = graph;
    this.formula = new Tape(graph, graph.root());
    this.compiler = compiler;
    Passed passed = Screening.of(formula);
    findings = new Findings(passed);
    if (passed != null && passed.singularAtZero()) {
      Search.addTo(graph, findings);
    } else if (passed == null && Search.addTo(graph, findings)) {
      Humps.addTo(graph, formula, findings);
    }
  }

  /**
   * Returns the integral of a formula over [0, ∞), with all that holds of it on the whole line.
   *
   * @param compiler turns the formula, and the envelopes of its waves, into functions
   */
  public static Integral describe(Expression typed, Function<Expression, Integrand> compiler) {
    Analysis analysis = new Analysis(new Graph(typed), compiler);
    return analysis.describe(compiler.apply(typed));
  }

  private Integral describe(Integrand plain) {
    RoundedConstants constants = new RoundedConstants(graph, formula, findings.screened() != null);
    boolean mayCancel = Conditioning.mayCancel(graph) || constants.hasClosePlaces();
    Integral integral =
        Integral.ofIntegrand(findings.careful(formula, mayCancel).around(plain))
            .withFeatures(findings.features());
    if (!findings.gaps().isEmpty()) {
      integral = integral.withReservation(new Unexamined(graph, findings));
    }
    if (findings.screened() == null) {
      integral = withWavesAndHumps(withWavesAndHumps(integral, -1), 1);
    }
    for (Site site : findings.sites()) {
      if (site.kind() == Site.Kind.PEAK && graph.root().shape.endless()) {
        integral = with(integral, Resonance.at(graph, formula, site));
      }
    }
    integral = with(integral, Displacement.of(graph, findings, constants, integral.waves()));
    return with(integral, mayCancel ? new Cancellation(graph, formula, findings, constants) : null);
  }

  /**
   * A hump is sampled through the envelopes if there are any, and else as far as can be afforded.
   */
  private Integral withWavesAndHumps(Integral known, int side) {
    Waves waves = Demodulation.asWaves(graph, side, findings, this::envelope);
    Integral integral = waves == null ? known : known.withWaves(waves);
    for (Hump hump : findings.humps(side)) {
      boolean inWaves = waves != null && hump.at() > waves.from() && hump.at() < waves.to();
      Resonance doubt = inWaves ? null : Resonance.at(graph, hump);
      integral =
          doubt == null && hump.hidden()
              ? integral.withFeatures(hump.asPeak(inWaves ? waves : null))
              : with(integral, doubt);
    }
    return integral;
  }

  private Integrand envelope(Subterm term) {
    return findings
        .careful(new Tape(graph, term), false)
        .around(compiler.apply(graph.export(term)));
  }

  private static Integral with(Integral integral, @Nullable Reservation reservation) {
    return reservation == null ? integral : integral.withReservation(reservation);
  }
}
