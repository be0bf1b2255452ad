package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.NARROW;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** A term a x + b, about which every question has an answer in closed form. */
final class Affine {
  private final Tape tape;
  private final Complex slope;

  /** Where the line, continued to complex x, is zero. */
  private final Complex root;

  Affine(Graph graph, Subterm term) {
    tape = new Tape(graph, term);
    slope = term.shape.trend().slope();
    Complex minusIntercept = tape.at(0).value().negate();
    root =
        slope.getImaginary() == 0
            ? minusIntercept.divide(slope.getReal())
            : minusIntercept.divide(slope);
  }

  /** Returns the real x at which the term is nearest to zero, to the last bit. */
  double root() {
    double x = root.getReal() + 0.0;
    if (x == 0) {
      return x;
    }
    double least = tape.at(x).size();
    for (int step = 0; step < 4 && least > 0; step++) {
      double below = tape.at(Math.nextDown(x)).size();
      double above = tape.at(Math.nextUp(x)).size();
      if (Math.min(below, above) < least) {
        x = below < above ? Math.nextDown(x) : Math.nextUp(x);
        least = Math.min(below, above);
      }
    }
    return x;
  }

  /** Returns the x at which a real line has a value. */
  double solve(double value) {
    return root.getReal() + value / slope.getReal();
  }

  double slope() {
    return slope.getReal();
  }

  List<Site> answer(Question.Kind question) {
    double at = root();
    double offAxis = Math.abs(root.getImaginary());
    if (!Double.isFinite(at)) {
      return List.of();
    } else if (question == Question.Kind.CORE) {
      return peak(at, Math.max(offAxis, 1 / slope.abs()));
    } else if (offAxis > 4 * Math.ulp(at)) {
      return peak(at, offAxis);
    }
    boolean divides = question == Question.Kind.DIVISOR;
    return List.of(Site.point(divides ? Site.Kind.DIVISOR : Site.Kind.CORNER, at));
  }

  private static List<Site> peak(double at, double width) {
    boolean narrow = width > 0 && NARROW * width < Math.abs(at);
    return narrow ? List.of(new Site(Site.Kind.PEAK, at, width)) : List.of();
  }
}
