package org.defourier.pieces;

import java.util.Arrays;

/**
 * Adjoining polynomials, each in powers of a t that runs from −1 to 1 across it. They share flat
 * arrays, as there may be ten million. Threads may read them once the last is added.
 */
public final class Pieces {
  /** The most coefficients of a piece. */
  static final int MAX_TERMS = 16;

  /** The rounding of exact coefficients. */
  private static final double ROUNDING = 2 * Math.ulp(1.0);

  /** Coefficients are kept in pages of so many pieces, so that growing never copies them all. */
  private static final int PAGE = 1 << 12;

  private final int continuity;
  private final boolean fitted;
  private double[] edges;
  private double[] errors;
  private byte[] terms;
  private char[] starts;
  private double[][] pages = new double[1][];
  private int count;

  /** How much of the last page is in use. */
  private int used;

  /**
   * Starts with none.
   *
   * @param continuity how many of the value and its derivatives are continuous where they meet
   * @param fitted whether they are found from samples, and not known to the last digit
   */
  public Pieces(double from, int expected, int continuity, boolean fitted) {
    this.continuity = continuity;
    this.fitted = fitted;
    edges = new double[expected + 1];
    errors = new double[expected];
    terms = new byte[expected];
    starts = new char[expected];
    edges[0] = from;
  }

  /** Adds, up to {@code end}, a polynomial in (x − origin)/width, and overwrites it. */
  public void addPart(double[] c, double origin, double width, double end) {
    boolean whole = origin == edges[count] && end - origin == width;
    double radius = whole ? 0.5 : (end - edges[count]) / 2 / width;
    shift(c, c.length, whole ? radius : (edges[count] - origin) / width + radius);
    double power = 1;
    for (int k = 1; k < c.length; k++) {
      power *= radius;
      c[k] *= power;
    }
    add(c, end, 0);
  }

  /** Rewrites a polynomial in t as one in t − centre. */
  static void shift(double[] c, int terms, double centre) {
    for (int k = 0; k < terms; k++) {
      for (int i = terms - 2; i >= k; i--) {
        c[i] += centre * c[i + 1];
      }
    }
  }

  /** Adds a polynomial in t up to {@code end}, which may be off by so much. */
  void add(double[] c, double end, double misfit) {
    if (count == terms.length) {
      int length = count + count / 4 + 1;
      edges = Arrays.copyOf(edges, length + 1);
      errors = Arrays.copyOf(errors, length);
      terms = Arrays.copyOf(terms, length);
      starts = Arrays.copyOf(starts, length);
    }
    System.arraycopy(c, 0, pageWithRoom(c.length), used, c.length);
    starts[count] = (char) used;
    terms[count] = (byte) c.length;
    errors[count] = misfit + ROUNDING * size(count);
    used += c.length;
    edges[++count] = end;
  }

  private double[] pageWithRoom(int length) {
    int page = count / PAGE;
    if (count % PAGE == 0) {
      pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
      pages[page] = new double[page == 0 ? Math.min(PAGE, terms.length) * length : used];
      used = 0;
    }
    if (used + length > pages[page].length) {
      pages[page] = Arrays.copyOf(pages[page], used + used / 4 + MAX_TERMS);
    }
    return pages[page];
  }

  /** Returns how many there are. */
  public int count() {
    return count;
  }

  /** Returns where piece j starts, and piece j − 1 ends. */
  double edge(int j) {
    return edges[j];
  }

  double first() {
    return edges[0];
  }

  double last() {
    return edges[count];
  }

  /** Returns the last edge that is at or before a point, and so the piece that goes on from it. */
  int indexOf(double x) {
    return indexOf(x, 0);
  }

  /** The same, for a point that is known not to lie before an edge, and is often near it. */
  int indexOf(double x, int from) {
    int step = 1;
    int low = from;
    while (low + step <= count && edges[low + step] <= x) {
      low += step;
      step *= 2;
    }
    for (step /= 2; step > 0; step /= 2) {
      low += low + step <= count && edges[low + step] <= x ? step : 0;
    }
    return low;
  }

  double radius(int j) {
    return (edges[j + 1] - edges[j]) / 2;
  }

  int terms(int j) {
    return terms[j];
  }

  /** Copies the coefficients of a piece, with zeros up to the cube, and returns its size. */
  double copy(int j, double[] c) {
    double[] page = pages[j / PAGE];
    int start = starts[j];
    int length = terms[j];
    c[0] = page[start];
    c[1] = length > 1 ? page[start + 1] : 0;
    c[2] = length > 2 ? page[start + 2] : 0;
    c[3] = length > 3 ? page[start + 3] : 0;
    if (length > 4) {
      System.arraycopy(page, start, c, 0, length);
      return size(j);
    }
    return (Math.abs(c[0]) + Math.abs(c[1])) + (Math.abs(c[2]) + Math.abs(c[3]));
  }

  /** Returns a copy of the pieces between two edges. */
  Pieces between(double from, double to) {
    int first = indexOf(from);
    int end = indexOf(to, first);
    Pieces part = new Pieces(from, end - first, continuity, fitted);
    for (int j = first; j < end; j++) {
      part.add(
          Arrays.copyOfRange(pages[j / PAGE], starts[j], starts[j] + terms[j]),
          edges[j + 1],
          errors[j]);
    }
    return part;
  }

  /** Returns a bound on the absolute value of a piece. */
  double size(int j) {
    return size(j, 0);
  }

  private double size(int j, int leastPower) {
    double[] page = pages[j / PAGE];
    double sum = 0;
    for (int i = starts[j] + leastPower; i < starts[j] + terms[j]; i++) {
      sum += Math.abs(page[i]);
    }
    return sum;
  }

  /** Returns a bound on the error of a piece. */
  double error(int j) {
    return errors[j];
  }

  /**
   * Returns the error in the slope of a piece, once that has been rounded by some share. An error
   * grows by the degree squared when it is differentiated (Markov). That of exact pieces is in
   * proportion to their rise alone.
   */
  double errorOfSlope(int j, double rounding) {
    double rise = size(j, 1);
    return terms[j] * terms[j] * ((fitted ? errors[j] : ROUNDING * rise) + rounding * rise);
  }

  /** Returns how many of the value and its derivatives are continuous where pieces meet. */
  int continuity() {
    return continuity;
  }
}
