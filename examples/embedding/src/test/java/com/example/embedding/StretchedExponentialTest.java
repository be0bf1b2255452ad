package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.numbers.gamma.GammaRatio;
import org.defourier.Sweep;
import org.junit.jupiter.api.Test;

class StretchedExponentialTest {
  private static final double TAU = 1e-6;

  @Test
  void withNoStretchTheSpectrumIsDebyes() {
    double[] omegas = {0, 1e3, 1e6, 1e8};
    Sweep spectrum = new StretchedExponential(TAU, 1).spectrum(omegas);
    for (int i = 0; i < omegas.length; i++) {
      double exact = TAU / (1 + Math.pow(omegas[i] * TAU, 2));
      assertEquals(exact, spectrum.value(i), 1e-10 * exact);
    }
  }

  @Test
  void aboveTheKneeTheSpectrumIsItsSeriesInInversePowers() {
    double beta = 0.6;
    double[] omegas = {1e6, 1e7, 1e9};
    Sweep spectrum = new StretchedExponential(TAU, beta).spectrum(omegas);
    for (int i = 0; i < omegas.length; i++) {
      double ratio = -Math.pow(omegas[i] * TAU, -beta);
      double sum = 0;
      for (int k = 1; k < 100; k++) {
        double size = GammaRatio.value(k * beta + 1, k + 1) * Math.pow(ratio, k);
        sum -= size * Math.sin(k * beta * Math.PI / 2) / omegas[i];
      }
      assertEquals(sum, spectrum.value(i), 1e-10 * sum);
    }
  }
}
