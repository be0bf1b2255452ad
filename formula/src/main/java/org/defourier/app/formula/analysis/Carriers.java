package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.COST_OF_TERM;
import static org.defourier.app.formula.analysis.Tuning.DAMPED_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.MAX_WAVES;
import static org.defourier.app.formula.analysis.Tuning.SLOW_RADIANS;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.analysis.Asymptotes.Split;
import org.defourier.app.formula.tree.Op;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies out the sines, exponentials and special functions of a formula on one of its tails.
 */
final class Carriers {

  private final Graph graph;
  private final WorkLimit work;
  private final int side;
  private final Asymptotes asymptotes;
  private final Map<Subterm, WaveSum> sums = new HashMap<>();

  /** A place on the tail, well beyond the scales of the formula. */
  private final double far;

  private double onset = Double.NEGATIVE_INFINITY;
  private boolean asymptotic;

  Carriers(Graph graph, int side, WorkLimit work) {
    this.graph = graph;
    this.work = work;
    this.side = side;
    this.asymptotes = new Asymptotes(graph, side);
    this.far = side * Math.pow(10, Math.min(100, 2 * Grid.decades(graph)));
  }

  /** Returns the formula as a sum of waves, or null if it is none. */
  @Nullable WaveSum separate() {
    WaveSum sum = null;
    for (Subterm part : graph.parts()) {
      sum = part.shape.endless() ? separate(part) : plain(part);
      sum = sum == null ? Harmonics.of(graph, part, work) : sum;
      if (sum == null || sum.size() > MAX_WAVES) {
        return null;
      }
      work.spend((long) COST_OF_TERM * sum.size());
      sums.put(part, sum);
    }
    return sum;
  }

  /** Returns side · x for the x beyond which the envelopes of {@link #separate()} are smooth. */
  double onset() {
    return onset;
  }

  /** Returns whether a carrier is only the slope that its phase has in the end. */
  boolean isAsymptotic() {
    return asymptotic;
  }

  private @Nullable WaveSum separate(Subterm term) {
    WaveSum u = sum(term.left);
    WaveSum v = sum(term.right);
    if (sum(term.test).fastest() == 0 && u.fastest() == 0 && v.fastest() == 0) {
      Subterm phase = Phases.of(graph, term);
      return phase == null ? plain(term) : oscillation(term, phase);
    }
    return switch (term.op) {
      case ADD -> u.plus(v);
      case MULTIPLY -> product(u, v);
      case DIVIDE -> v.size() == 1 ? quotient(u, v) : overPeriodic(u, term.right);
      case POWER -> term.right.isWhole() ? power(u, term.right.number()) : null;
      case CONJ -> u.conjugate();
      case RE -> u.realPart();
      case IM -> u.times(0, -1).realPart();
      case IF -> sum(term.test).fastest() == 0 ? choice(term.test, u, v) : null;
      default -> null;
    };
  }

  private WaveSum product(WaveSum u, WaveSum v) {
    work.spend((long) COST_OF_TERM * u.size() * v.size());
    return u.times(v);
  }

  private WaveSum quotient(WaveSum u, WaveSum single) {
    Map.Entry<Double, Subterm> divisor = single.envelopes().firstEntry();
    return u.times(WaveSum.of(graph, -divisor.getKey(), graph.number(1)))
        .map(envelope -> graph.apply(Op.DIVIDE, envelope, divisor.getValue()));
  }

  private @Nullable WaveSum overPeriodic(WaveSum u, Subterm divisor) {
    WaveSum inverse = Harmonics.of(graph, graph.apply(Op.DIVIDE, graph.number(1), divisor), work);
    return inverse == null ? null : product(u, inverse);
  }

  private @Nullable WaveSum power(WaveSum base, double exponent) {
    if (Math.abs(exponent) * Math.max(1, base.size() - 1) >= MAX_WAVES
        || (exponent < 0 && base.size() > 1)) {
      return null;
    }
    WaveSum one = plain(graph.number(1));
    WaveSum power = one;
    for (int n = 0; n < Math.abs(exponent); n++) {
      power = product(power, base);
    }
    return exponent < 0 ? quotient(one, power) : power;
  }

  private WaveSum choice(Subterm test, WaveSum then, WaveSum otherwise) {
    Subterm zero = graph.number(0);
    return then.map(envelope -> graph.choice(test, envelope, zero))
        .plus(otherwise.map(envelope -> graph.choice(test, zero, envelope)));
  }

  /** Separates a function of an argument that has no waves of its own. */
  private @Nullable WaveSum oscillation(Subterm term, Subterm phase) {
    work.spend(graph.below(phase).size());
    Split split = asymptotes.of(phase);
    if (!phase.shape.trend().isLine()) {
      // Its asymptote may be another on the other side.
      onset = Math.max(onset, 0);
      asymptotic = true;
    }
    Complex slope = split.coefficient();
    boolean rings = Math.abs(slope.getReal()) > DAMPED_RADIANS * Math.abs(slope.getImaginary());
    if (!rings || !slope.isFinite() || !isSlow(split.rest())) {
      return isSlow(phase) ? plain(term) : null;
    }
    WaveSum forward = exponential(split, 1);
    WaveSum backward = exponential(split, -1);
    WaveSum sine = forward.times(0, -0.5).plus(backward.times(0, 0.5));
    return switch (term.op) {
      case EXP, POWER -> forward;
      case EXPM1 -> forward.plus(plain(graph.number(-1)));
      case COS, COSH -> forward.plus(backward).times(0.5, 0);
      case SIN -> sine;
      case SINH -> sine.times(0, 1);
      case SINC -> {
        startWhereLarge(split, 2);
        yield quotient(sine, plain(phase));
      }
      default -> {
        if (term.op.isBessel() && !term.left.isConstant()) {
          yield null;
        }
        startWhereLarge(split, Amplitudes.smoothFrom(term));
        yield new Amplitudes(graph, forward, backward, side * slope.getReal() > 0 ? 1 : -1)
            .of(term);
      }
    };
  }

  /** Returns exp(±iθ). */
  private WaveSum exponential(Split phase, int sign) {
    Subterm damping = graph.times(graph.variable(), -sign * phase.coefficient().getImaginary());
    Subterm exponent = graph.plus(graph.times(phase.rest(), graph.number(0, sign)), damping);
    return WaveSum.of(graph, sign * phase.coefficient().getReal(), graph.apply(Op.EXP, exponent));
  }

  /** Moves the onset out to where an argument has left its zero behind and reached a size. */
  private void startWhereLarge(Split argument, double size) {
    double from = size / argument.coefficient().abs();
    Rounded rest = work.evaluate(new Tape(graph, argument.rest()), far);
    boolean line = argument.rest().isConstant() && argument.coefficient().getImaginary() == 0;
    double zero =
        line
            ? -side * rest.re() / argument.coefficient().getReal()
            : rest.size() / argument.coefficient().abs();
    onset = Math.max(onset, zero + from);
  }

  /** Returns whether exp(iθ) turns slowly in the end, or dies about as fast as it turns. */
  private boolean isSlow(Subterm phase) {
    Tape tape = new Tape(graph, phase);
    Rounded first = work.evaluate(tape, far);
    Rounded second = work.evaluate(tape, 2 * far);
    double turned = Math.abs(second.re() - first.re());
    return turned <= Math.max(SLOW_RADIANS, DAMPED_RADIANS * Math.abs(second.im() - first.im()));
  }

  private WaveSum sum(Subterm operand) {
    return sums.getOrDefault(operand, plain(operand));
  }

  private WaveSum plain(Subterm term) {
    return WaveSum.of(graph, 0, term);
  }
}
