package org.defourier.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.Interpolation;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.junit.jupiter.api.Test;

class SigmaTest {
  /** The weight of a row is the transform of a table with one 1, and smoothing mixes those. */
  @Test
  void aSmoothedTableHasTheNoiseThatItsSplineLetsThrough() {
    double[] x = Tables.even(0, 10, 200);
    double[] sigmas = Tables.values(x, u -> 0.05);
    Random random = new Random(2);
    double[] y = Tables.values(x, u -> Math.sin(u) + 0.05 * random.nextGaussian());
    double[] omegas = {0, 7, 60};
    FourierIntegrator integrator = FourierIntegrator.builder().build();
    Function<Integral, Sweep> transform = f -> integrator.integrate(Kernel.COS, f, omegas);
    double[][] weights = new double[omegas.length][x.length];
    for (int row = 0; row < x.length; row++) {
      double[] unit = new double[x.length];
      unit[row] = 1;
      Sweep sweep = transform.apply(DataTable.of(x, unit).integral());
      for (int i = 0; i < omegas.length; i++) {
        weights[i][row] = sweep.value(i);
      }
    }
    DataTable table = DataTable.of(x, y).withSigma(sigmas).smoothed();
    double[] sigma = DataUncertainty.of(table, DataTable::integral, transform).sigma();
    Smoothing smoothing = Smoothing.of(Table.of(x, y, Interpolation.CUBIC), y, sigmas);
    for (int i = 0; i < omegas.length; i++) {
      double exact = Arrays.stream(smoothing.noiseIn(weights[i])).reduce(0, Math::hypot);
      assertThat(sigma[i]).as("at %s", omegas[i]).isCloseTo(exact, withinPercentage(2));
    }
  }
}
