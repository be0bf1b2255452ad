package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;

/**
 * The nodes and weights of a truncated trapezoidal rule: F(ω) ≈ (1/ω) Σ w_j f(x_j/ω), j = −M … N.
 *
 * <p>With τ = π/h, x_j = τφ(ξ_j) and w_j = π K(x_j) φ′(ξ_j), where ξ_j = jh − h/2 for the cosine
 * and jh for the sine (Denich and Novati, equations 1 and 2). They depend on neither f nor ω, so
 * rules are kept in a bounded cache. Immutable and thread-safe.
 */
public final class TrapezoidalRule {
  private record Key(DeTransform transform, Kernel kernel, Rule rule) {}

  /** Holds the cache, so that a program which never needs it does not load it. */
  private static final class Kept {
    /** 32 MB of nodes and weights. */
    private static final long MAX_NODES = 2_000_000;

    /** What an entry costs besides its arrays, in nodes. */
    private static final int OVERHEAD = 16;

    static final Cache<Key, TrapezoidalRule> RULES =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MAX_NODES)
            .weigher((Key key, TrapezoidalRule unused) -> key.rule.size() + OVERHEAD)
            .build();
  }

  private final Rule rule;
  private final double[] nodes;
  private final double[] weights;

  private TrapezoidalRule(DeTransform transform, Kernel kernel, Rule rule) {
    checkArgument(kernel != Kernel.EXP, "a rule is for the cosine or the sine");
    this.rule = rule;
    nodes = new double[rule.size()];
    weights = new double[rule.size()];
    double h = rule.h();
    double tau = Math.PI / h;
    DeMap map = transform.map(h);
    for (int j = -rule.m(); j <= rule.n(); j++) {
      double xi = (kernel == Kernel.COS ? j - 0.5 : j) * h;
      double x = tau * map.value(xi);
      double oscillation;
      if (xi > 0) {
        // x is next to a zero of K, where the plain K(x) would leave noise that never decays.
        oscillation = (j % 2 == 0 ? 1 : -1) * Math.sin(tau * map.excess(xi));
      } else {
        oscillation = kernel == Kernel.COS ? Math.cos(x) : Math.sin(x);
      }
      nodes[j + rule.m()] = x;
      weights[j + rule.m()] = Math.PI * oscillation * map.derivative(xi);
    }
  }

  /**
   * Returns the rule for {@link Kernel#COS} or {@link Kernel#SIN}, from the cache if it is there.
   */
  public static TrapezoidalRule of(DeTransform transform, Kernel kernel, Rule rule) {
    Key key = new Key(transform, kernel, rule);
    TrapezoidalRule kept = Kept.RULES.getIfPresent(key);
    if (kept == null) {
      kept = compute(transform, kernel, rule);
      Kept.RULES.put(key, kept);
    }
    return kept;
  }

  /** Returns the rule without the cache, for a caller that keeps it or needs it only once. */
  public static TrapezoidalRule compute(DeTransform transform, Kernel kernel, Rule rule) {
    return new TrapezoidalRule(transform, kernel, rule);
  }

  /** Returns h, M and N. */
  public Rule rule() {
    return rule;
  }

  /** Returns x_j, the value of ωx at node j, for −M ≤ j ≤ N. */
  public double node(int j) {
    return nodes[j + rule.m()];
  }

  /** Returns w_j, for −M ≤ j ≤ N. */
  public double weight(int j) {
    return weights[j + rule.m()];
  }
}
