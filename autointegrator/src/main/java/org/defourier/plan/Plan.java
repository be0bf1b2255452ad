package org.defourier.plan;

import java.util.List;

/**
 * How to compute a request at some frequencies. Immutable.
 *
 * @param terms what adds up to it. A row that is in none is 0
 */
public record Plan(List<Term> terms) {
  /** Returns whether it has one term, whose estimates are the request's own in so many rows. */
  public boolean isWhole(int rows) {
    return terms.size() == 1 && terms.get(0).isPlain() && terms.get(0).rows().size() == rows;
  }
}
