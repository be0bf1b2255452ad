package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.internal.Parameters;
import org.defourier.api.internal.WrittenList;
import org.defourier.app.input.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code --param}: one point for each combination of its lists, with the last list
 * running fastest. Each definition may use those before it.
 */
final class ParameterGrid {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*";

  /**
   * One combination.
   *
   * @param values every parameter that has a value
   * @param swept the value of each list, or NaN if a fault came first
   * @param fault why the next parameter has no value, or null if all have
   */
  @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
  record GridPoint(
      Map<String, Complex> values, double[] swept, @Nullable IllegalArgumentException fault) {}

  private record Definition(String name, String text, boolean isList) {
    Number value(Map<String, Complex> earlier) {
      return Numbers.written("--param " + name, text, earlier);
    }

    WrittenList list(Map<String, Complex> earlier) {
      return Ranges.written("--param " + name, text, earlier);
    }
  }

  private final List<Definition> definitions = new ArrayList<>();
  private final List<String> sweptNames = new ArrayList<>();

  /** Reads the flags, each of which may define several names, as {@code a=1,2,b=3} does. */
  ParameterGrid(List<String> flags) {
    for (String flag : flags) {
      List<String> items = Numbers.split(flag, ',');
      for (int start = 0, end = 1; start < items.size(); start = end++) {
        while (end < items.size() && !items.get(end).matches("(?s)[^(\\[=<>!]*=(?!=).*")) {
          end++;
        }
        define(String.join(",", items.subList(start, end)));
      }
    }
  }

  private void define(String definition) {
    String[] sides = definition.split("=", 2);
    checkArgument(sides.length == 2, "--param takes NAME=VALUE, not %s", Numbers.quote(definition));
    String name = sides[0].strip();
    checkArgument(
        name.matches(NAME),
        "--param: %s is not a name. Start it with a letter.",
        Numbers.quote(name));
    checkArgument(
        !sweptNames.contains(name), "--param %s has a list, so it cannot be given again", name);
    boolean isList = Ranges.isList(sides[1]);
    definitions.add(new Definition(name, sides[1], isList));
    if (isList) {
      sweptNames.add(name);
    }
  }

  /** Returns the names that have a list or a range, in the order given. */
  List<String> sweptNames() {
    return sweptNames;
  }

  /** Returns the parameters that are the same at every point. */
  Map<String, Complex> constants() {
    Parameters constants = new Parameters(Map.of());
    Parameters probe = new Parameters(Map.of());
    for (Definition definition : definitions) {
      // An undefined value spreads to all that depends on it.
      Number value = Double.NaN;
      constants.undefine(definition.name);
      try {
        if (!definition.isList) {
          value = definition.value(probe);
          constants.define(definition.name, value);
        }
      } catch (IllegalArgumentException e) {
        if (sweptNames.isEmpty()) {
          throw e;
        }
      }
      probe.define(definition.name, value);
    }
    return constants;
  }

  /** Returns the first point, or refuses the request if that has a fault. */
  GridPoint first() {
    GridPoint first = new Odometer().advance(-1);
    if (first.fault != null) {
      throw first.fault;
    }
    return first;
  }

  /** Returns the number of points, if every list is always as long as it is at the first. */
  long size() {
    Odometer walk = new Odometer();
    walk.advance(-1);
    double size = 1;
    for (WrittenList list : walk.lists) {
      size *= Math.max(1, list.size());
    }
    return (long) size;
  }

  /** Returns a source of all the points, which holds only one at a time. */
  OrderedPipeline.Inlet<GridPoint> points() {
    return new Odometer();
  }

  /** Counts through the lists, the last one fastest. */
  private final class Odometer implements OrderedPipeline.Inlet<GridPoint> {
    private final WrittenList[] lists = new WrittenList[definitions.size()];
    private final int[] places = new int[definitions.size()];
    private final Number[] values = new Number[definitions.size()];
    private boolean started;

    @Override
    public @Nullable GridPoint next() {
      int turned = started ? lists.length - 1 : -1;
      while (turned >= 0 && places[turned] + 1 >= lists[turned].size()) {
        turned--;
      }
      boolean ended = started && turned < 0;
      started = true;
      return ended ? null : advance(turned);
    }

    /** Moves one list on, and evaluates afresh every definition after it. */
    GridPoint advance(int turned) {
      Arrays.fill(lists, turned + 1, lists.length, WrittenList.of());
      Parameters known = new Parameters(Map.of());
      double[] swept = new double[sweptNames.size()];
      Arrays.fill(swept, Double.NaN);
      try {
        for (int k = 0; k < lists.length; k++) {
          Definition definition = definitions.get(k);
          if (definition.isList) {
            lists[k] = k > turned ? definition.list(known) : lists[k];
            places[k] = k > turned ? 0 : k == turned ? places[k] + 1 : places[k];
            values[k] = lists[k].get(places[k]);
            swept[sweptNames.indexOf(definition.name)] = values[k].doubleValue();
          } else if (k > turned) {
            values[k] = definition.value(known);
          }
          known.define(definition.name, values[k]);
        }
        return new GridPoint(known, swept, null);
      } catch (IllegalArgumentException fault) {
        return new GridPoint(known, swept, fault);
      }
    }
  }
}
