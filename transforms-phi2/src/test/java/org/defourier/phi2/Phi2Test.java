package org.defourier.phi2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.defourier.api.DeTransform;
import org.defourier.api.Kernel;
import org.defourier.api.Rule;
import org.defourier.api.TrapezoidalRule;
import org.defourier.testkit.DeTransformContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class Phi2Test extends DeTransformContract {
  @Override
  protected DeTransform transform() {
    return new Phi2();
  }

  /** The allowed errors grow with the condition number |u|; cases/nodes.py says why. */
  @ParameterizedTest
  @CsvFileSource(files = "../cases/nodes-phi2.tsv", delimiter = '\t', numLinesToSkip = 1)
  void nodesAndWeightsAgreeWithHighPrecisionValues(
      Kernel kernel,
      double h,
      int j,
      double slope,
      double slopeError,
      double node,
      double nodeError,
      double weight,
      double weightError) {
    double xi = (kernel == Kernel.COS ? j - 0.5 : j) * h;
    var rule = TrapezoidalRule.compute(transform(), kernel, new Rule(h, Math.abs(j), Math.abs(j)));
    assertThat(transform().map(h).derivative(xi)).isCloseTo(slope, within(slopeError));
    assertThat(rule.node(j)).isCloseTo(node, within(nodeError));
    assertThat(rule.weight(j)).isCloseTo(weight, within(weightError));
  }
}
