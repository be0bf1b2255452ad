package org.defourier.select;

import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.DeTransform;
import org.defourier.api.Kernel;
import org.defourier.api.Rule;
import org.defourier.api.TrapezoidalRule;
import org.defourier.bessel.FadedRule;

/** The nodes and weights of a rule for any kernel but exp, from j = −M on. Never changed. */
public final class Nodes {
  private final double[] phases;
  private final double[] weights;

  /** The node j lies at ξ = (j + this)h. */
  final double shift;

  private Nodes(Rule rule, double shift) {
    this.shift = shift;
    phases = new double[rule.size()];
    weights = new double[rule.size()];
  }

  /** Returns the nodes of a rule that may be asked for again. */
  public static Nodes of(DeTransform transform, AnyKernel kernel, Rule rule) {
    return kernel instanceof Kernel fourier
        ? of(fourier, TrapezoidalRule.of(transform, fourier, rule))
        : compute(transform, kernel, rule);
  }

  /** Returns the nodes of a rule, for a caller that keeps them. */
  static Nodes compute(DeTransform transform, AnyKernel kernel, Rule rule) {
    if (kernel instanceof Kernel fourier) {
      return of(fourier, TrapezoidalRule.compute(transform, fourier, rule));
    }
    FadedRule faded = new FadedRule((BesselKernel) kernel, transform.map(rule.h()), rule.h());
    Nodes nodes = new Nodes(rule, faded.shift());
    for (int i = 0; i < rule.size(); i++) {
      nodes.phases[i] = faded.node(i - rule.m());
      nodes.weights[i] = faded.weight(i - rule.m());
    }
    return nodes;
  }

  private static Nodes of(Kernel kernel, TrapezoidalRule table) {
    Rule rule = table.rule();
    Nodes nodes = new Nodes(rule, kernel == Kernel.COS ? -0.5 : 0);
    for (int i = 0; i < rule.size(); i++) {
      nodes.phases[i] = table.node(i - rule.m());
      nodes.weights[i] = table.weight(i - rule.m());
    }
    return nodes;
  }

  /** Returns the nodes, as values of ωx. */
  public double[] phases() {
    return phases;
  }

  /** Returns their weights. */
  public double[] weights() {
    return weights;
  }
}
