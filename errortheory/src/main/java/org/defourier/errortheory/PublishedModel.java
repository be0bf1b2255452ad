package org.defourier.errortheory;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Kernel;
import org.defourier.api.Knowledge;
import org.defourier.api.Prediction;
import org.defourier.api.Rule;
import org.defourier.api.SimplePole;

/**
 * The error model {@code published}: the paper's total estimates for φ1 and φ2. They add the two
 * {@linkplain PaperFormulas truncation bounds} to the residue estimate of the one pole that lands
 * nearest the real axis, at its {@linkplain TransformedPole#exact exact} distance.
 */
public final class PublishedModel implements ErrorModel {
  /** Creates the model, which has no settings. */
  public PublishedModel() {}

  @Override
  public String name() {
    return "published";
  }

  @Override
  public String description() {
    return "Denich and Novati's estimates from the nearest pole, for their two maps";
  }

  @Override
  public boolean covers(DeTransform transform) {
    return PaperFormulas.of(transform).isPresent();
  }

  @Override
  public Prediction predict(DeTransform transform, Rule rule, Knowledge known) {
    PaperFormulas paper =
        PaperFormulas.of(transform)
            .orElseThrow(
                () -> new IllegalArgumentException(name() + " does not cover " + transform.name()));
    return new Prediction(
        poleTerm(transform, rule.h(), known),
        paper.leftTruncation(rule, known.bound(), known.omega()),
        paper.rightTruncation(rule, known.bound(), known.omega()));
  }

  /** Returns the paper's rule for the pole of least argument, since d grows with θ. */
  @Override
  public Optional<Rule> balancedRule(DeTransform transform, int n, Knowledge known) {
    Optional<Double> theta =
        known.poles().stream().map(pole -> pole.location().arg()).min(Double::compare);
    return PaperFormulas.of(transform).flatMap(paper -> theta.map(angle -> paper.rule(n, angle)));
  }

  private static double poleTerm(DeTransform transform, double h, Knowledge known) {
    double nearest = Double.POSITIVE_INFINITY;
    double term = Double.POSITIVE_INFINITY;
    for (SimplePole pole : known.poles()) {
      Optional<Complex> xi = TransformedPole.exact(transform, pole.location(), known.omega(), h);
      if (xi.isPresent() && xi.get().imag() < nearest) {
        nearest = xi.get().imag();
        Complex phase = pole.location().multiply(known.omega());
        // |K(x + iy)| = hypot(K(x), sinh y). Its growth exp(y) could overflow, so it joins d.
        double swing =
            known.kernel() == Kernel.COS ? Math.cos(phase.real()) : Math.sin(phase.real());
        double y = phase.imag();
        double damped = Math.hypot(swing * Math.exp(-y), Math.expm1(-2 * y) / 2);
        double reduced = nearest - y * h / (2 * Math.PI);
        term =
            reduced > 0
                ? PaperFormulas.residueEstimate(reduced, pole.residue().abs() * damped, h)
                : Double.POSITIVE_INFINITY;
      }
    }
    return term;
  }
}
