package org.defourier.draw;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded random numbers. It keeps the parameters that it has drawn, for a failure to show. */
final class Dice {
  private final SplittableRandom random;
  private final StringBuilder drawn = new StringBuilder();

  Dice(long seed) {
    random = new SplittableRandom(seed).split();
  }

  double uniform(String name, double low, double high) {
    return noted(name, random.nextDouble(low, high));
  }

  double logUniform(String name, double low, double high) {
    return noted(name, low * Math.pow(high / low, random.nextDouble()));
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private double noted(String name, double value) {
    drawn.append(' ').append(name).append('=').append(value);
    return value;
  }

  @Override
  public String toString() {
    return drawn.toString();
  }
}
