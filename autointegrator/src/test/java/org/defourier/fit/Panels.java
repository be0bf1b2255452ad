package org.defourier.fit;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.function.DoubleUnaryOperator;
import org.defourier.FourierIntegrator;
import org.defourier.api.HalfLine;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Selection;
import org.defourier.api.StepSelector;

/** Integrates by panels alone, so that no rule and no scout of a rule does a heuristic's work. */
public final class Panels implements StepSelector {
  private static final FourierIntegrator USUAL = at(1e-9);

  public static FourierIntegrator at(double tolerance) {
    return FourierIntegrator.builder()
        .stepSelector(new Panels())
        .relativeTolerance(tolerance)
        .build();
  }

  public static Result cosine(DoubleUnaryOperator f, double omega) {
    return USUAL.cosine(f, omega);
  }

  public static Result sine(DoubleUnaryOperator f, double omega) {
    return USUAL.sine(f, omega);
  }

  public static Result cosine(Integral integral, double omega) {
    return USUAL.integrate(Kernel.COS, integral, omega);
  }

  /** Returns the cosine transform of 1 between two points. */
  public static double box(double from, double to, double omega) {
    return 2 * cos(omega * (from + to) / 2) * sin(omega * (to - from) / 2) / omega;
  }

  @Override
  public String name() {
    return "panels";
  }

  @Override
  public String description() {
    return "declines every half-line";
  }

  @Override
  public boolean usesErrorTheory() {
    return false;
  }

  @Override
  public boolean defersToPanels() {
    return true;
  }

  @Override
  public Selection select(HalfLine line) {
    return Selection.split(new double[0], new double[0]);
  }
}
