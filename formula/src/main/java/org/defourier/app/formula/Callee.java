package org.defourier.app.formula;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.numbers.complex.Complex.ZERO;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.Span;
import org.jspecify.annotations.Nullable;

/** What a name stands for when arguments follow it. */
sealed interface Callee {
  /** Returns how many arguments it takes, or the fewest if it is variadic. */
  int arity();

  default boolean isVariadic() {
    return false;
  }

  /** Returns whether its first argument is an order, which must be real. */
  default boolean hasOrder() {
    return false;
  }

  /** Adds a call to a tree, and returns the index of its value. */
  int call(List<Integer> arguments, Tree tree, Span span);

  /** An operation of the language. */
  record Primitive(Op op) implements Callee {
    @Override
    public int arity() {
      return op.arity;
    }

    @Override
    public boolean isVariadic() {
      return op == Op.MIN || op == Op.MAX;
    }

    @Override
    public boolean hasOrder() {
      return op.isBessel();
    }

    @Override
    public int call(List<Integer> arguments, Tree tree, Span span) {
      int value = arguments.get(0);
      if (op.arity == 1) {
        return tree.apply(op, value, value, span);
      } else if (op == Op.IF) {
        return tree.add(Node.choice(value, arguments.get(1), arguments.get(2)), span);
      }
      for (int next : arguments.subList(1, arguments.size())) {
        value = tree.apply(op, value, next, span);
      }
      return value;
    }
  }

  /** A function that is written out as a formula in its arguments u, v and w. */
  record Derived(int arity, String definition) implements Callee {
    private static final List<String> ARGUMENTS = List.of("u", "v", "w");

    @Override
    public int call(List<Integer> arguments, Tree tree, Span span) {
      Map<String, Integer> byName = new HashMap<>();
      for (int i = 0; i < arity; i++) {
        byName.put(ARGUMENTS.get(i), arguments.get(i));
      }
      Template body = Parser.constant(definition, Map.of("u", ZERO, "v", ZERO, "w", ZERO));
      return tree.splice(body, byName, span);
    }
  }

  /** The cube root of NumPy and others, which is negative left of 0 even in a complex formula. */
  record RealCubeRoot() implements Callee {
    @Override
    public int arity() {
      return 1;
    }

    @Override
    public int call(List<Integer> arguments, Tree tree, Span span) {
      String odd = "if(re(u) < 0, -cbrt(-u), cbrt(u))";
      Callee root = tree.isOffAxis(arguments.get(0)) ? new Primitive(Op.CBRT) : new Derived(1, odd);
      return root.call(arguments, tree, span);
    }
  }

  /**
   * Functions of one argument that a typed number chooses among: either first, as in MATLAB's
   * airy(2, x), or as an index, as in SciPy's sici(x)[0].
   *
   * @param usual the one that needs no number, if any
   * @param forms the calls that are known, for a message
   */
  record Family(Map<Double, Op> members, @Nullable Op usual, String forms) implements Callee {
    @Override
    public int arity() {
      return 1;
    }

    @Override
    public int call(List<Integer> arguments, Tree tree, Span span) {
      return new Primitive(requireNonNull(usual)).call(arguments, tree, span);
    }
  }

  /** A function of the caller's. */
  record Given(NamedFunction function) implements Callee {
    @Override
    public int arity() {
      return 1;
    }

    @Override
    public int call(List<Integer> arguments, Tree tree, Span span) {
      return tree.add(Node.call(function, arguments.get(0)), span);
    }
  }
}
