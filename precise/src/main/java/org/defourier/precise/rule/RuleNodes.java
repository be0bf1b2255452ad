package org.defourier.precise.rule;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.rule.RuleFamily.Abscissa;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one rule, each computed when it is first asked for. They depend on neither f nor ω,
 * so rules are kept in a bounded cache. Thread-safe.
 */
final class RuleNodes {
  private record Key(RuleFamily family, double h, Arithmetic arithmetic) {}

  private static final long MAX_BYTES = 48 << 20;
  private static final int BYTES_OF_OBJECTS = 160;

  /** The rules that were used last come last. */
  private static final Map<Key, RuleNodes> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private final RuleFamily.Generator generator;
  private final int bytesEach;
  private @Nullable Abscissa[] nodes = new Abscissa[0];
  private volatile long bytes;

  private RuleNodes(Key key) {
    // The spare bits are for what a map loses next to 0, and for the size of the far nodes.
    Arithmetic wide = key.arithmetic.wider();
    generator = key.family.generator(key.h, wide);
    bytesEach = BYTES_OF_OBJECTS + wide.bits() / 3;
  }

  static RuleNodes of(RuleFamily family, double h, Arithmetic arithmetic) {
    synchronized (KEPT) {
      long total = 0;
      for (RuleNodes rule : KEPT.values()) {
        total += rule.bytes;
      }
      for (Iterator<RuleNodes> oldest = KEPT.values().iterator(); total > MAX_BYTES; ) {
        total = oldest.hasNext() ? total - drop(oldest) : 0;
      }
      return KEPT.computeIfAbsent(new Key(family, h, arithmetic), RuleNodes::new);
    }
  }

  private static long drop(Iterator<RuleNodes> rules) {
    long freed = rules.next().bytes;
    rules.remove();
    return freed;
  }

  synchronized Abscissa at(int j) {
    int slot = j > 0 ? 2 * j - 1 : -2 * j;
    if (slot >= nodes.length) {
      nodes = Arrays.copyOf(nodes, slot + slot / 2 + 64);
    }
    Abscissa node = nodes[slot];
    if (node == null) {
      node = generator.at(j);
      nodes[slot] = node;
      bytes = bytes + bytesEach;
    }
    return node;
  }
}
