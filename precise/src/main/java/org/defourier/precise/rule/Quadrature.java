package org.defourier.precise.rule;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.defourier.api.Rule;
import org.defourier.api.internal.PreciseSolver.Ending;
import org.defourier.precise.expression.Evaluator;
import org.defourier.precise.expression.Expr;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.defourier.precise.rule.RuleFamily.Abscissa;

/**
 * Applies one rule to a portion, and bounds the rounding and the truncation of its sum.
 *
 * <p>A term whose ball is too wide is computed again in more bits (Ziv's strategy). That is all it
 * takes to serve a formula that cancels, a singular end away from 0, and the fold at a pole.
 *
 * <p>All sizes and errors here are logarithms to base 2.
 */
public final class Quadrature {
  /** The sum of a rule, and the sum of the moduli of its terms. */
  public record Total(Ball value, double mass) {}

  /** A term may take this many times the bits of its rule, and as many again as doubles span. */
  private static final int MOST_WIDENING = 12;

  private static final int SPAN_OF_DOUBLES = 2200;

  /** Beyond its last term a rule is probed at this step, until u leaves the range of doubles. */
  private static final double PROBING_STEP = 0.25;

  /** An integrand that still matters at u = 2^±this is given up. */
  private static final double FARTHEST = 1 << 20;

  /** What it costs to make a node and add its term, in products. */
  private static final int COST_OF_NODE = 20;

  private final Subintegral portion;
  private final Meter meter;
  private final Evaluator evaluator;
  private final int cost;
  private final boolean opaque;

  /** The arithmetic that the last term needed, which is where the next one starts. */
  private Arithmetic working = Arithmetic.DOUBLE_DOUBLE;

  private Ball scale;

  public Quadrature(Subintegral portion, Meter meter) {
    this.portion = portion;
    this.meter = meter;
    this.evaluator = new Evaluator(portion.integrand());
    this.cost = evaluator.cost() + COST_OF_NODE;
    this.opaque = evaluator.isOpaque();
    this.scale = portion.scale().value(working);
  }

  /** Returns whether the integrand calls a function whose rounding is not known. */
  public boolean isOpaque() {
    return opaque;
  }

  /**
   * Returns the sum of the endless rule of step h.
   *
   * @param error what rounding and truncation should stay below
   * @param share the same as a share of the mass, for when that is not known yet
   */
  public Total sum(double h, Arithmetic arithmetic, double error, double share) {
    Walk walk = new Walk(h, arithmetic, error, share);
    walk.outward(0, -1);
    if (!(portion.family() instanceof RuleFamily.TanhSinh)) {
      walk.outward(1, 1);
    }
    return walk.total(walk.allowed() - Math.log(h) / Math.log(2));
  }

  /** Returns the sum of a truncated rule, with a rounding error of this share of its mass. */
  public Total sum(Rule rule, Arithmetic arithmetic, double share) {
    Walk walk = new Walk(rule.h(), arithmetic, NEGATIVE_INFINITY, share);
    for (int j = 0; j >= -rule.m(); j--) {
      walk.add(walk.nodes.at(j));
    }
    for (int j = 1; j <= rule.n(); j++) {
      walk.add(walk.nodes.at(j));
    }
    return walk.total(NEGATIVE_INFINITY);
  }

  private Ball term(Abscissa node, Arithmetic arithmetic) {
    meter.spend(portion.copies(), cost, arithmetic);
    if (scale.arithmetic() != arithmetic) {
      scale = scaleIn(arithmetic);
    }
    Ball t = Ball.rounded(arithmetic.of(node.place())).multiply(scale);
    return evaluator.at(t).multiply(Ball.rounded(arithmetic.of(node.weight())));
  }

  /** The length between two cuts that lie close together cancels. */
  private Ball scaleIn(Arithmetic arithmetic) {
    Expr length = portion.scale();
    Ball value = length.value(arithmetic);
    return value.radius() < value.size() + 8 - arithmetic.bits()
        ? value
        : length.value(Arithmetic.withBits(arithmetic.bits() + SPAN_OF_DOUBLES)).in(arithmetic);
  }

  /** One pass over the nodes of a rule. Its terms lack the factor {@code scale}. */
  private final class Walk {
    private final double h;
    private final Arithmetic arithmetic;
    private final RuleNodes nodes;
    private final Ball factor;
    private final double error;
    private final double share;
    private final double farthestPlace;
    private Ball sum;
    private double mass = NEGATIVE_INFINITY;

    Walk(double h, Arithmetic arithmetic, double error, double share) {
      this.h = h;
      this.arithmetic = arithmetic;
      this.nodes = RuleNodes.of(portion.family(), h, arithmetic);
      this.factor = scaleIn(arithmetic);
      // A rule has some 16/h terms.
      double count = 4 - Math.log(h) / Math.log(2);
      this.error = error - factor.size() - count;
      this.share = share - count;
      this.farthestPlace = Math.log(portion.limit()) / Math.log(2) - factor.bound() - 0.1;
      this.sum = Ball.exact(arithmetic.zero());
      working = arithmetic;
    }

    /** Returns the error that one term may have, which is also the size of one that is dropped. */
    double allowed() {
      return Math.max(error, mass + share);
    }

    Total total(double truncation) {
      return new Total(sum.widen(truncation).multiply(factor), mass + factor.size());
    }

    void outward(int first, int direction) {
      working = arithmetic;
      int mustReach = first;
      int quiet = 0;
      for (int j = first; ; j += direction) {
        Abscissa node = nodes.at(j);
        if (node.place().log2() > farthestPlace || Math.abs(node.place().log2()) > FARTHEST) {
          throw new Meter.Halt(Ending.UNSETTLED);
        }
        Ball term = add(node);
        boolean hidden = term.isNearZero() && error == NEGATIVE_INFINITY;
        quiet = hidden || term.bound() <= allowed() ? quiet + 1 : 0;
        if (quiet >= 2 && direction * (j - mustReach) > 0 && isRemote(node)) {
          mustReach = probe(j, direction);
          if (mustReach == j) {
            return;
          }
        }
      }
    }

    /** Returns whether a node is so far out that only a singular integrand could matter there. */
    private boolean isRemote(Abscissa node) {
      double depth = Math.min(-8, allowed() - mass);
      double bits = Double.isFinite(depth) ? -depth : arithmetic.bits();
      return node.weight().log2() < -bits
          || (portion.family() instanceof RuleFamily.ExpSinh && node.place().log2() > bits / 8);
    }

    /** Returns a node beyond the last whose term matters after all, or else the last. */
    private int probe(int last, int direction) {
      if (opaque || (direction > 0 && portion.family() instanceof RuleFamily.Fourier)) {
        return last;
      }
      int stride = direction * (int) Math.ceil(PROBING_STEP / h);
      for (int j = last + stride; ; j += stride) {
        Abscissa node = nodes.at(j);
        if (Math.abs(node.place().log2()) > SPAN_OF_DOUBLES / 2.0) {
          return last;
        }
        Ball term = term(node, arithmetic);
        if (!term.isNearZero() && term.size() > allowed()) {
          return j;
        }
      }
    }

    Ball add(Abscissa node) {
      Ball term = term(node, working);
      for (double excess = excess(term); excess > 0; excess = excess(term)) {
        boolean unknown = term.radius() == Double.POSITIVE_INFINITY;
        // Until the error that matters is known, a term that is truly 0 must not be chased far.
        int span = unknown || error > NEGATIVE_INFINITY ? SPAN_OF_DOUBLES : 0;
        if (working.bits() >= (span > 0 ? MOST_WIDENING : 3) * arithmetic.bits() + span) {
          if (unknown) {
            throw new Meter.Halt(Ending.UNSETTLED);
          }
          break;
        }
        working = widened(Math.min(excess, working.bits()));
        term = term(node, working);
      }
      sum = sum.add(term.in(arithmetic));
      mass = Ball.sum(mass, term.bound());
      return term;
    }

    /** Returns by how many bits a term is too wide. */
    private double excess(Ball term) {
      // The sum would lose more bits than these anyway.
      double ownShare = term.size() + Math.max(share, 4 - arithmetic.bits());
      return term.isZero() ? 0 : term.radius() - Math.max(allowed(), ownShare);
    }

    /** Goes up by a quarter at least, as each new arithmetic has its tables to make. */
    private Arithmetic widened(double bits) {
      return Arithmetic.withBits(working.bits() + Math.max(bits, working.bits() / 4.0));
    }
  }
}
