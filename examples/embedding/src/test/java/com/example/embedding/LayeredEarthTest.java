package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.embedding.LayeredEarth.Layer;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erf;
import org.junit.jupiter.api.Test;

class LayeredEarthTest {
  private static final double RADIUS = 50;
  private static final double BOTTOMLESS = Double.POSITIVE_INFINITY;

  @Test
  void uniformGroundMatchesItsClosedFormOverFourDecades() {
    double[] seconds =
        IntStream.rangeClosed(-60, -20).mapToDouble(k -> Math.pow(10, k / 10.0)).toArray();
    double[] rates =
        new LayeredEarth(List.of(new Layer(0.1, BOTTOMLESS))).decayInLoop(RADIUS, seconds);

    for (int i = 0; i < seconds.length; i++) {
      double exact = new HalfSpace(0.1, RADIUS).exactDecay(seconds[i]);
      assertEquals(exact, rates[i], -1e-7 * exact);
    }
  }

  @Test
  void earlyTimesSeeOnlyTheTopLayer() {
    List<Layer> layers = List.of(new Layer(0.1, 100), new Layer(1, BOTTOMLESS));
    double exact = new HalfSpace(0.1, RADIUS).exactDecay(1e-5);

    assertEquals(
        exact, new LayeredEarth(layers).decayInLoop(RADIUS, new double[] {1e-5})[0], -1e-7 * exact);
  }

  /** The closed form is Ward and Hohmann's, for a vertical dipole on a half-space. */
  @Test
  void uniformGroundMatchesItsClosedFormAtEachOffset() {
    double[] offsets = {30, 100, 300};
    double[] seconds = {3e-6, 1e-5, 3e-5, 1e-4, 3e-4, 1e-3};
    double diffusion = 4e-7 * Math.PI * 0.1;

    List<double[]> rates =
        new LayeredEarth(List.of(new Layer(0.1, BOTTOMLESS))).decayAtOffsets(offsets, seconds);

    for (int k = 0; k < offsets.length; k++) {
      for (int i = 0; i < seconds.length; i++) {
        double x = offsets[k] * Math.sqrt(diffusion / (4 * seconds[i]));
        double gaussian = 2 * x / Math.sqrt(Math.PI) * Math.exp(-x * x);
        double bracket = 9 * Erf.value(x) - gaussian * (9 + 6 * x * x + 4 * Math.pow(x, 4));
        double exact = bracket / (2 * Math.PI * diffusion * Math.pow(offsets[k], 5));
        assertEquals(exact, rates.get(k)[i], 1e-7 * Math.abs(exact));
      }
    }
  }

  /** Maxwell's image of the loop recedes from a thin sheet of conductance S at the speed 2/μS. */
  @Test
  void aThinLayerOnAnInsulatorIsMaxwellsSheet() {
    List<Layer> layers = List.of(new Layer(1e4, 1e-3), new Layer(0, BOTTOMLESS));
    double speed = 2 / (4e-7 * Math.PI * 10);
    double depth = speed * 3e-4;
    double exact = -1.5 * RADIUS * RADIUS * depth * speed / Math.pow(Math.hypot(RADIUS, depth), 5);

    assertEquals(
        exact, new LayeredEarth(layers).decayInLoop(RADIUS, new double[] {3e-4})[0], -1e-4 * exact);
  }
}
