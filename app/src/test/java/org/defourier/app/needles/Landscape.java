package org.defourier.app.needles;

import static org.defourier.app.needles.Needles.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.numbers.core.DD;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.app.formula.Formula;

/**
 * A random formula of a background, plus or times features of any width, at scales from 1e-100 to
 * 1e100. Some have periodic factors, and some have poles.
 */
final class Landscape implements Draw {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final SplittableRandom dice;
  private final double unit;

  /** How many decades the scales may lie from the unit. */
  private final double spread;

  private final List<Double> scales = new ArrayList<>();
  private final List<Decimal> carriers = new ArrayList<>();
  private final Kernel kernel;
  private final Tolerance tolerance;
  private final Pair f;
  private double from;
  private double to = INFINITY;
  private boolean principal;
  private boolean existsAtZero = true;

  Landscape(long seed) {
    dice = new SplittableRandom(seed);
    unit = dice.nextBoolean() ? 1 : decades(-100, 100);
    spread = pick(dice, List.of(1.0, 3.0, 10.0, 30.0, 100.0));
    kernel = pick(dice, List.of(Kernel.values()));
    Decimal size = Decimal.near(dice.nextInt(4) == 0 ? decades(-30, 30) : 1);
    double relative = decades(-12, -4);
    tolerance = new Tolerance(dice.nextInt(4) == 0 ? 0 : relative * size.value(), relative);
    Pair sum =
        switch (dice.nextInt(10)) {
          case 0 -> finite();
          case 1 -> tail();
          case 2, 3 -> peaks();
          case 4 -> poles();
          default -> halfLine();
        };
    f = size.value() == 1 ? sum : sum.times(size);
  }

  private Pair halfLine() {
    Pair sum =
        switch (dice.nextInt(6)) {
          case 0 -> {
            existsAtZero = false;
            yield Pairs.root(scale());
          }
          case 1 -> Pairs.levy(scale());
          case 2 -> dented();
          case 3 -> Pairs.hump(dice, scale(), order());
          default -> Pairs.hump(dice, scale(), 0);
        };
    for (int n = dice.nextInt(3); n > 0; n--) {
      sum = sum.plus(feature().times(weight()));
    }
    return sum;
  }

  private Pair dented() {
    Decimal t = scale();
    Decimal s = noted(t.value() * decades(-Math.min(spread, 30), 0));
    return Pairs.dented(dice, t, Decimal.near(decades(-7, 0) * t.value() / s.value()), s, order());
  }

  private Pair feature() {
    Decimal s = scale();
    int kind = dice.nextInt(40);
    if (kind == 0) {
      return Pairs.chopped(dice, Pairs.hump(dice, s, 6 + dice.nextInt(9)), carrier(s, 0));
    } else if (kind < 3) {
      return Pairs.modulated(dice, Pairs.hump(dice, s, order()), carrier(s, -1));
    }
    Pair envelope = dice.nextInt(6) == 0 ? Pairs.levy(s) : Pairs.hump(dice, s, order());
    return kind < 10 ? Pairs.ringing(dice, envelope, carrier(s, -1)) : envelope;
  }

  /** The hump has died long before the end. */
  private Pair finite() {
    to = scale().value();
    Decimal s = noted(to * decades(-2.5 - spread, -2.5));
    return Pairs.level(to).plus(Pairs.hump(dice, s, order()).times(weight()));
  }

  private Pair tail() {
    Decimal s = scale();
    from = noted(s.value() * decades(-spread, 1)).value();
    Pair decay = Pairs.decay(s, from);
    return dice.nextBoolean()
        ? Pairs.ringing(dice, decay, carrier(s, -1))
        : decay.plus(Pairs.decay(noted(from * decades(-0.5, 2)), from).times(weight()));
  }

  private Pair peaks() {
    from = -INFINITY;
    Pair sum = Pairs.peak(dice, Decimal.near(0), scale());
    for (int n = dice.nextInt(2); n >= 0; n--) {
      Decimal width = scale();
      Decimal centre = signed(noted(width.value() * decades(-1, dice.nextBoolean() ? 1.5 : 8)));
      Pair peak = Pairs.peak(dice, centre, width);
      sum =
          sum.plus(
              (dice.nextInt(6) == 0 ? Pairs.ringing(dice, peak, carrier(width, -1)) : peak)
                  .times(weight()));
    }
    return sum;
  }

  private Pair poles() {
    from = -INFINITY;
    principal = true;
    Decimal a = signed(scale());
    double size = Math.abs(a.value());
    Decimal gap = signed(noted(size * decades(-3, 1)));
    Pair poles =
        switch (dice.nextInt(3)) {
          case 0 -> Pairs.pole(a);
          case 1 -> Pairs.poles(dice, a, gap);
          default -> Pairs.poleOnPeak(dice, a, gap, noted(Math.abs(gap.value()) * decades(-1, 1)));
        };
    return dice.nextInt(3) > 0
        ? poles
        : poles.plus(Pairs.peak(dice, signed(Decimal.near(0)), scale()).times(weight()));
  }

  private Decimal scale() {
    return noted(
        Math.max(1e-100, Math.min(1e100, unit * decades(-spread, spread)))
            * dice.nextDouble(0.5, 2));
  }

  private Decimal noted(double scale) {
    double kept = Math.max(1e-120, scale);
    scales.add(kept);
    return Decimal.near(kept);
  }

  private Decimal carrier(Decimal scale, double leastDecades) {
    Decimal c = Decimal.near(decades(leastDecades, dice.nextBoolean() ? 2 : 10) / scale.value());
    carriers.add(c);
    return c;
  }

  private int order() {
    return pick(dice, List.of(0, 0, 1, 2, 3, 6, 12, 20, 40));
  }

  private Decimal weight() {
    return signed(Decimal.near(decades(-7, 0)));
  }

  private Decimal signed(Decimal size) {
    return dice.nextBoolean() ? size : new Decimal(size.exact().negate());
  }

  private double decades(double least, double most) {
    return Math.pow(10, dice.nextDouble(least, most));
  }

  /** Draws 0, a harmonic of a carrier, a frequency near one, or one that suits some scale. */
  @Override
  public double omega() {
    int kind = dice.nextInt(8);
    if (kind == 0 && existsAtZero && kernel != Kernel.SIN) {
      return 0;
    }
    double suited = decades(kind == 1 ? -12 : -2, kind == 1 ? 4 : 1) / pick(dice, scales);
    if (kind < 4 || carriers.isEmpty()) {
      return suited;
    }
    double harmonic = pick(dice, carriers).times(Decimal.near(1 + dice.nextInt(2))).value();
    return kind < 6 || suited < 1e-12 * harmonic ? harmonic : harmonic + suited;
  }

  @Override
  public Kernel kernel() {
    return kernel;
  }

  @Override
  public Tolerance tolerance() {
    return tolerance;
  }

  @Override
  public Integral integral() {
    Integral integral = Formula.parse(f.text()).integral().between(from, to);
    return principal ? integral.principalValue() : integral;
  }

  @Override
  public Exact exact(double omega) {
    return Exact.under(kernel, f.at(DD.of(omega)), f.at(DD.of(-omega)));
  }

  @Override
  public String toString() {
    return "%s '%s' --from %s --to %s --abs-tol %s --rel-tol %s%s"
        .formatted(
            kernel,
            f.text(),
            from,
            to,
            tolerance.absolute(),
            tolerance.relative(),
            principal ? " --principal-value" : "");
  }
}
