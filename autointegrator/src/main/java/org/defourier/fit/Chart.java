package org.defourier.fit;

import java.util.List;
import org.defourier.maths.Chebyshev;
import org.defourier.transform.Part;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of x ≥ 0 that one panel covers, and the form in which a polynomial p(t) stands for f
 * on it: t runs from −1 to 1, and p = f × {@link #damping}.
 */
sealed interface Chart permits LinearChart, LogChart, SingularChart {
  /** Returns the lower end. */
  double low();

  /** Returns the upper end. */
  double high();

  /** Returns the breakpoint next to its lower end for −1 and its upper for 1, if there is one. */
  @Nullable Breakpoint beside(int end);

  /** Returns the degree of its first polynomial. */
  default int firstDegree() {
    return 16;
  }

  /** Returns the highest degree that its parts are accurate for. */
  default int highestDegree() {
    return Chebyshev.HIGHEST;
  }

  /** Writes the x of each node of a degree, in order of t. */
  void placeNodes(int degree, double[] x);

  /** Returns the t of an x. */
  double coordinate(double x);

  /**
   * Replaces the first so many x by their t. Each chart has its own loop, for the JIT to inline.
   */
  void toCoordinates(double[] x, int count);

  /** Returns whether {@link #damping} is ever other than 1. */
  boolean isDamped();

  /** Returns what f is multiplied by at x. */
  double damping(double x);

  /** Returns the {@link Band#weight} of an error of 1 in p. */
  double weight(Band band, double omega, double turns);

  /** Returns the integral of |f| over the ulp or so by which its ends may be off. */
  double slip(Series series);

  /** Adds the parts of a polynomial, from so many of its Chebyshev coefficients. */
  void addParts(double[][] coefficients, int terms, Band band, List<Part> parts);

  /** Returns its width. */
  default double width() {
    return high() - low();
  }
}
