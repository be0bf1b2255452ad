package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HalfSpaceTest {
  @Test
  void theTransientMatchesItsClosedFormOverFourDecades() {
    HalfSpace ground = new HalfSpace(0.1, 50);
    double[] seconds =
        IntStream.rangeClosed(-60, -20).mapToDouble(k -> Math.pow(10, k / 10.0)).toArray();
    double[] fields = ground.field(seconds);
    for (int i = 0; i < seconds.length; i++) {
      double exact = ground.exactField(seconds[i]);
      assertEquals(exact, fields[i], 1e-9 * exact);
    }
  }
}
