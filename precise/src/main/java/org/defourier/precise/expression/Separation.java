package org.defourier.precise.expression;

import static java.util.Objects.requireNonNull;
import static org.defourier.precise.expression.Expr.apply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.defourier.precise.function.Operation;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies out the waves of a function of t > 0, the kernel's among them.
 *
 * <p>The result is an identity whatever frequencies are found, as what is left of a phase goes into
 * the envelope. A wave that does not separate stays there whole. Then rules disagree, unless it
 * dies.
 */
public final class Separation {
  /** An argument, as slope × t + rest. The slope is a constant. */
  private record Linear(Expr slope, Expr rest) {}

  /** Each harmonic costs two integrals, so more than this are no gain. */
  private static final int MAX_HARMONICS = 40;

  /** A wave that turns by less than a radian while it falls by e⁴ is left in its envelope. */
  private static final double DAMPED = 4;

  private final Expr far;
  private final Map<Expr, Linear> lines = new HashMap<>();
  private final Map<Expr, Superposition> waves = new HashMap<>();
  private final Set<Expr> seen = new HashSet<>();
  private final List<Expr> calm = new ArrayList<>();
  private final List<Expr> cylinders = new ArrayList<>();
  private final Superposition harmonics;

  /**
   * Separates a function.
   *
   * @param far a constant t that is well beyond its scales, and at most a quarter of its range
   */
  public Separation(Expr function, Expr far) {
    this.far = far;
    this.harmonics = separate(function);
  }

  public Superposition harmonics() {
    return harmonics;
  }

  /** Returns the parts that vary, but have no wave in them. */
  public List<Expr> calmParts() {
    return List.copyOf(calm);
  }

  /**
   * Returns the special functions that were split, whose envelopes are singular at their origin.
   */
  public List<Expr> cylinders() {
    return List.copyOf(cylinders);
  }

  private Superposition separate(Expr root) {
    Set<Expr> stirred = new HashSet<>();
    for (Expr part : root.parts()) {
      boolean fresh = !part.isConstant() && seen.add(part);
      if (fresh) {
        lines.put(part, line(part));
        Superposition wave = wave(part);
        if (wave != null && wave.size() <= MAX_HARMONICS) {
          waves.put(part, wave);
        }
      }
      if (waves.containsKey(part) || part.operands().stream().anyMatch(stirred::contains)) {
        stirred.add(part);
      } else if (fresh) {
        calm.add(part);
      }
    }
    return sum(root);
  }

  private Superposition sum(Expr part) {
    Superposition wave = waves.get(part);
    return wave != null ? wave : Superposition.steady(part);
  }

  private Linear lineOf(Expr part) {
    return part.isConstant() ? new Linear(Expr.ZERO, part) : requireNonNull(lines.get(part));
  }

  /** Takes out the slope that sums and constant factors show. */
  private Linear line(Expr part) {
    Operation operation = part.operation();
    if (operation == Operation.ADD) {
      Linear u = lineOf(part.first());
      Linear v = lineOf(part.last());
      return new Linear(u.slope.plus(v.slope), u.rest.plus(v.rest));
    } else if (operation == Operation.MULTIPLY && part.first().isConstant()) {
      Linear v = lineOf(part.last());
      return new Linear(v.slope.times(part.first()), v.rest.times(part.first()));
    } else if ((operation == Operation.MULTIPLY || operation == Operation.DIVIDE)
        && part.last().isConstant()) {
      Linear u = lineOf(part.first());
      return new Linear(
          apply(operation, u.slope, part.last()), apply(operation, u.rest, part.last()));
    }
    return part == Expr.VARIABLE ? new Linear(Expr.ONE, Expr.ZERO) : new Linear(Expr.ZERO, part);
  }

  /** Also takes out a slope that the rest has far away, as √(1 + t²) does. */
  private Linear asymptote(Expr argument) {
    Linear line = lineOf(argument);
    if (line.rest.isConstant()) {
      return line;
    }
    Expr middle = line.rest.at(far.times(2));
    Expr slope = middle.minus(line.rest.at(far)).over(far);
    Ball nearer = slope.value(Arithmetic.DOUBLE_DOUBLE);
    Ball farther = line.rest.at(far.times(3)).minus(middle).over(far).value(nearer.arithmetic());
    return farther.subtract(nearer).bound() < nearer.size() - 10
        ? new Linear(line.slope.plus(slope), line.rest.minus(slope.times(Expr.VARIABLE)))
        : line;
  }

  /** Returns a part as harmonics, or null if it has none or they do not separate. */
  private @Nullable Superposition wave(Expr part) {
    Operation operation = part.operation();
    if (part.operands().stream().noneMatch(waves::containsKey)) {
      return operation == null ? null : oscillation(part, operation);
    }
    Expr u = part.first();
    Expr v = part.last();
    if (operation == null) {
      return waves.containsKey(u) ? null : choice(part);
    }
    return switch (operation) {
      case ADD -> sum(u).plus(sum(v));
      case MULTIPLY -> sum(u).times(sum(v));
      case DIVIDE -> waves.containsKey(v) ? quotient(u, v) : sum(u).map(top -> top.over(v));
      case POWER -> v.isConstant() ? power(sum(u), v) : null;
      case RE, IM, CONJ -> sum(u).map(envelope -> apply(operation, envelope));
      default -> null;
    };
  }

  private Superposition choice(Expr part) {
    Expr test = part.first();
    Superposition then = sum(part.operands().get(1)).map(one -> choose(test, one, Expr.ZERO));
    return then.plus(sum(part.last()).map(other -> choose(test, Expr.ZERO, other)));
  }

  private static Expr choose(Expr test, Expr then, Expr otherwise) {
    return then == otherwise ? then : new Expr(new Expr.Choice(), List.of(test, then, otherwise));
  }

  private @Nullable Superposition quotient(Expr u, Expr v) {
    return v.operation() == Operation.EXP
        ? sum(u).times(separate(apply(Operation.EXP, v.first().times(-1))))
        : null;
  }

  private static @Nullable Superposition power(Superposition base, Expr exponent) {
    double n = Math.rint(exponent.roughly());
    if (n < 1 || n * base.size() > MAX_HARMONICS || exponent.minus(Expr.of(n)).signum() != 0) {
      return null;
    }
    Superposition power = base;
    for (int k = 1; k < n; k++) {
      power = power.times(base);
    }
    return power;
  }

  /** Separates a function of an argument that has no waves of its own. */
  private @Nullable Superposition oscillation(Expr part, Operation operation) {
    Expr z = part.last();
    Expr turned = z.times(Expr.I);
    return switch (operation) {
      case COS, SIN -> circular(asymptote(z), operation == Operation.SIN);
      case EXP -> exponential(asymptote(z));
      case EXPM1 -> rewritten(apply(Operation.EXP, z).minus(Expr.ONE));
      case COSH -> rewritten(apply(Operation.COS, turned));
      case SINH -> rewritten(apply(Operation.SIN, turned).over(Expr.I));
      case SINC -> rewritten(apply(Operation.SIN, z).over(z));
      case POWER ->
          part.first().isConstant() && part.first() != Expr.ZERO
              ? rewritten(apply(Operation.EXP, z.times(apply(Operation.LOG, part.first()))))
              : null;
      case BESSELJ, BESSELY, SPHERICALJ -> cylinder(part, operation);
      case BESSELI, BESSELK, SI, CI, EI, EXPINT -> special(part, operation);
      default -> null;
    };
  }

  private @Nullable Superposition rewritten(Expr same) {
    int before = calm.size();
    separate(same);
    Superposition wave = waves.get(same);
    if (wave == null) {
      calm.subList(before, calm.size()).clear();
    }
    return wave;
  }

  private static boolean rings(Expr turning, Expr damping) {
    return DAMPED * Math.abs(turning.roughly()) > Math.abs(damping.roughly());
  }

  /** cos(ct + r) = cos r cos ct − sin r sin ct, and likewise the sine. */
  private static @Nullable Superposition circular(Linear phase, boolean sine) {
    Expr c = apply(Operation.RE, phase.slope);
    Expr damping = apply(Operation.IM, phase.slope);
    if (!rings(c, damping)) {
      return null;
    }
    boolean real = phase.slope.value(Arithmetic.DOUBLE_DOUBLE).isReal();
    Expr rest = real ? phase.rest : phase.rest.plus(damping.times(Expr.I).times(Expr.VARIABLE));
    Expr cos = apply(Operation.COS, rest);
    Expr sin = apply(Operation.SIN, rest);
    return sine ? Superposition.of(c, sin, cos) : Superposition.of(c, cos, sin.times(-1));
  }

  private static @Nullable Superposition exponential(Linear exponent) {
    Expr c = apply(Operation.IM, exponent.slope);
    Expr growth = apply(Operation.RE, exponent.slope);
    Expr envelope = apply(Operation.EXP, exponent.rest.plus(growth.times(Expr.VARIABLE)));
    return rings(c, growth) ? Superposition.of(c, envelope, envelope.times(Expr.I)) : null;
  }

  private @Nullable Superposition special(Expr part, Operation operation) {
    Superposition wave = rewritten(SpecialWaves.of(part, operation));
    if (wave != null) {
      cylinders.add(part);
    }
    return wave;
  }

  /** For a positive z, J + iY is a smooth amplitude times exp(iz) (DLMF 10.18). */
  private @Nullable Superposition cylinder(Expr part, Operation operation) {
    Expr order = part.first();
    Expr argument = part.last();
    Ball slope = asymptote(argument).slope.value(Arithmetic.DOUBLE_DOUBLE);
    Ball farOut = argument.at(far).value(Arithmetic.DOUBLE_DOUBLE);
    if (!order.isConstant() || slope.isNearZero()) {
      return null;
    } else if (!farOut.isReal()) {
      return special(part, operation);
    }
    int sign = farOut.re().signum();
    Expr z = argument.times(sign);
    Expr parity = sign > 0 ? Expr.ONE : apply(Operation.POWER, Expr.of(-1), order);
    boolean spherical = operation == Operation.SPHERICALJ;
    if (sign < 0 && operation == Operation.BESSELY) {
      return null;
    }
    Expr amplitude = apply(Operation.AMPLITUDE, spherical ? order.plus(Expr.of(0.5)) : order, z);
    Expr hankel = amplitude.times(apply(Operation.EXP, z.times(Expr.I)));
    Expr factor = spherical ? apply(Operation.SQRT, Expr.PI.over(z.times(2))) : Expr.ONE;
    cylinders.add(part);
    Operation half = operation == Operation.BESSELY ? Operation.IM : Operation.RE;
    return rewritten(apply(half, hankel).times(factor).times(parity));
  }
}
