package org.defourier.draw;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Problems of one form, with parameters to draw. */
record Family(String name, Function<Dice, Problem> draw) {
  static List<Family> all() {
    return Stream.of(
            PlainFamilies.ALL,
            StructuredFamilies.ALL,
            AwkwardFamilies.ALL,
            RangeFamilies.ALL,
            StatedFamilies.ALL,
            GrainyFamilies.ALL,
            BesselFamilies.ALL)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
