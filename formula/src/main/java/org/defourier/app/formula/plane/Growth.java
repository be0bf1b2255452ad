package org.defourier.app.formula.plane;

import java.util.ArrayList;
import java.util.List;
import org.defourier.app.formula.interval.Rectangle;

/** An exact sum of multiples of ln s and of the formula's own terms, such as 2 ln s − √s. */
record Growth(List<Multiple> multiples) {
  static final Growth NONE = new Growth(List.of());

  /** Stands for ln s in place of the index of a node. */
  static final int LOG_OF_VARIABLE = -1;

  /** A real multiple of the node with some index, whose values lie in a box. */
  record Multiple(double factor, int node, Rectangle values) {
    Multiple by(double other) {
      return new Multiple(other, node, values);
    }
  }

  static Growth of(int node, Rectangle values) {
    return new Growth(List.of(new Multiple(1, node, values)));
  }

  Growth times(double factor) {
    return NONE.plus(this, factor);
  }

  /** Returns this sum plus a multiple of another. */
  Growth plus(Growth other, double factor) {
    List<Multiple> sum = new ArrayList<>(multiples);
    for (Multiple added : other.multiples) {
      int i = 0;
      while (i < sum.size() && sum.get(i).node != added.node) {
        i++;
      }
      double before = i < sum.size() ? sum.remove(i).factor : 0;
      sum.add(added.by(before + factor * added.factor));
    }
    return new Growth(sum);
  }

  Rectangle value() {
    Rectangle sum = Rectangle.ZERO;
    for (Multiple multiple : multiples) {
      sum = sum.plus(multiple.values.times(multiple.factor));
    }
    return sum;
  }
}
