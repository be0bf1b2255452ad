package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.embedding.LayeredEarth.Layer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayeredEarthTest {
  private static final double RADIUS = 50;
  private static final double BOTTOMLESS = Double.POSITIVE_INFINITY;

  @Test
  void uniformGroundMatchesItsClosedFormOverFourDecades() {
    double[] seconds =
        IntStream.rangeClosed(-60, -20).mapToDouble(k -> Math.pow(10, k / 10.0)).toArray();
    double[] rates = new LayeredEarth(List.of(new Layer(0.1, BOTTOMLESS)), RADIUS).decay(seconds);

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
        exact, new LayeredEarth(layers, RADIUS).decay(new double[] {1e-5})[0], -1e-7 * exact);
  }

  /** Maxwell's image of the loop recedes from a thin sheet of conductance S at the speed 2/μS. */
  @Test
  void aThinLayerOnAnInsulatorIsMaxwellsSheet() {
    List<Layer> layers = List.of(new Layer(1e4, 1e-3), new Layer(0, BOTTOMLESS));
    double speed = 2 / (4e-7 * Math.PI * 10);
    double depth = speed * 3e-4;
    double exact = -1.5 * RADIUS * RADIUS * depth * speed / Math.pow(Math.hypot(RADIUS, depth), 5);

    assertEquals(
        exact, new LayeredEarth(layers, RADIUS).decay(new double[] {3e-4})[0], -1e-4 * exact);
  }
}
