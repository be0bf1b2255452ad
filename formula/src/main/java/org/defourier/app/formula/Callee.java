package org.defourier.app.formula;

import static org.apache.commons.numbers.complex.Complex.ZERO;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.Span;

/** What a name stands for when arguments follow it. */
sealed interface Callee {
  /** Returns how many arguments it takes, or the fewest if it is variadic. */
  int arity();

  default boolean isVariadic() {
    return false;
  }

  /** Returns whether it is a Bessel function, whose arguments are a real order and a real x. */
  default boolean isBessel() {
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
    public boolean isBessel() {
      return EnumSet.range(Op.BESSELJ, Op.SPHERICALJ).contains(op);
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
    public boolean isBessel() {
      return definition.startsWith("bessel");
    }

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
