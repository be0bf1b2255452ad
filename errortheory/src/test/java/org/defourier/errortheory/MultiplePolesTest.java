package org.defourier.errortheory;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.errortheory.Cases.apriori;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Pole;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultiplePolesTest {
  private static final int DRAWS = Integer.getInteger("draws", 100);

  private record Draw(String formula, DoubleUnaryOperator f) {}

  /** Half are rational and half have endless rows of poles. */
  private static Draw draw(int family, Random random) {
    double a = Math.exp(random.nextDouble(-1, 1.2));
    double b = Math.exp(random.nextDouble(-1, 1.2));
    double c = random.nextDouble(-1, 4);
    int m = random.nextInt(2, 4);
    int n = random.nextInt(1, 4);
    String with = " with a=%s b=%s c=%s m=%s n=%s".formatted(a, b, c, m, n);
    DoubleUnaryOperator peak = x -> Math.pow((x - c) * (x - c) + a * a, -m);
    return switch (family % 12) {
      case 0 ->
          new Draw(
              "x^(n-1)/(x^2+a^2)^m" + with, x -> Math.pow(x, n - 1) * Math.pow(x * x + a * a, -m));
      case 1 -> new Draw("1/((x-c)^2+a^2)^m" + with, peak);
      case 2 ->
          new Draw(
              "1/((x-c)^2+a^2)^m/(x^2+b^2)^n" + with,
              x -> peak.applyAsDouble(x) * Math.pow(x * x + b * b, -n));
      case 3 ->
          new Draw(
              "1/((x-c)^2+a^2)^m+x/(x^2+b^2)^n" + with,
              x -> peak.applyAsDouble(x) + x * Math.pow(x * x + b * b, -n));
      case 4 ->
          new Draw(
              "x^(n-1)/(x^4+a^4)^m" + with,
              x -> Math.pow(x, n - 1) * Math.pow(Math.pow(x, 4) + Math.pow(a, 4), -m));
      case 5 -> new Draw("1/(x^3+a^3)^m" + with, x -> Math.pow(x * x * x + a * a * a, -m));
      case 6 -> new Draw("1/cosh(a*x)^m" + with, x -> Math.pow(Math.cosh(a * x), -m));
      case 7 ->
          new Draw(
              "x^(n-1)/cosh(a*x-c)^m" + with,
              x -> Math.pow(x, n - 1) * Math.pow(Math.cosh(a * x - c), -m));
      case 8 -> new Draw("1/(1+exp(a*x-c))^m" + with, x -> Math.pow(1 + Math.exp(a * x - c), -m));
      case 9 -> new Draw("(a*x/sinh(a*x))^m" + with, x -> Math.pow(a * x / Math.sinh(a * x), m));
      case 10 ->
          new Draw(
              "exp(-b*x)/((x-c)^2+a^2)^m" + with, x -> Math.exp(-b * x) * peak.applyAsDouble(x));
      default ->
          new Draw(
              "1/cosh(b*x)/(x^2+a^2)^m" + with,
              x -> Math.pow(x * x + a * a, -m) / Math.cosh(b * x));
    };
  }

  /** The true values are those of the checked selector, which knows nothing of poles. */
  @Test
  void meetsTheToleranceOnNearlyAllRandomFunctionsAndRefusesTheRest() {
    FourierIntegrator planned = apriori().absoluteTolerance(1e-9).build();
    FourierIntegrator checked =
        FourierIntegrator.builder().absoluteTolerance(1e-12).relativeTolerance(0).build();
    Random random = new Random(Long.getLong("seed", 1));
    List<String> refused = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < DRAWS; i++) {
      Draw draw = draw(i, random);
      Kernel kernel = random.nextBoolean() ? Kernel.COS : Kernel.SIN;
      double omega = Math.exp(random.nextDouble(-2.3, 3));
      Result truth = checked.integrate(kernel, Integral.of(draw.f), omega);
      Result result = planned.integrate(kernel, Integral.of(draw.f), omega);
      String name = kernel + " " + draw.formula + " at " + omega + ": ";
      assertThat(truth.errorEstimate()).as(name).isLessThan(5e-10);
      if (result.status() == Status.NOT_CONVERGED) {
        refused.add(name + result.message());
      } else if (!(Math.abs(result.value() - truth.value())
          <= planned.tolerance().at(truth.value()))) {
        wrong.add(name + (result.value() - truth.value()));
      }
    }
    System.out.printf(
        "Multiple poles: %d of %d refused, %d wrong%n", refused.size(), DRAWS, wrong.size());
    assertThat(wrong).isEmpty();
    assertThat(refused).hasSizeLessThanOrEqualTo(DRAWS / 20);
  }

  /** At i, 1/(1 + x²)² is −1/4 (x − i)^−2 − i/4 (x − i)^−1 + …. */
  @Test
  void findsThePrincipalPartOfADoublePole() {
    List<PoleCluster> clusters = PoleCluster.of(PoleFinder.find(MultiplePolesTest::squared, 1));
    assertThat(clusters).hasSize(1);
    PoleCluster pole = clusters.get(0);
    assertThat(pole.order()).isEqualTo(2);
    assertThat(pole.isOnePole()).isTrue();
    assertClose(pole.centre(), 0, 1, 1e-9);
    assertClose(pole.coefficient(1), 0, -0.25, 1e-9);
    assertClose(pole.coefficient(2), -0.25, 0, 1e-9);
  }

  /** At iπ/2, cosh x is i sinh u, so its power −3 is i (u^−3 − u^−1/2 + …). */
  @Test
  void findsTheNearestOfARowOfTriplePoles() {
    PoleCluster pole = PoleCluster.of(PoleFinder.find(x -> Math.pow(Math.cosh(x), -3), 1)).get(0);
    assertThat(pole.order()).isEqualTo(3);
    assertClose(pole.centre(), 0, PI / 2, 1e-5);
    assertClose(pole.coefficient(3), 0, 1, 1e-2);
    assertClose(pole.coefficient(1), 0, -0.5, 1e-2);
  }

  @Test
  void tellsTwoClosePolesFromADoubleOne() {
    PoleCluster pair =
        PoleCluster.of(PoleFinder.find(x -> 1 / ((1 + x * x) * (1.01 + x * x)), 1)).get(0);
    assertThat(pair.isOnePole()).isFalse();
    assertClose(pair.poles().get(0).location(), 0, 1, 1e-6);
    assertClose(pair.poles().get(0).residue(), 0, -50, 1e-2);
  }

  /** The integral is π (1 + ω) exp(−ω) / 4. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 3})
  void theBoundIsSharpAndTheCorrectionRemovesTheError(double omega) {
    double exact = PI * (1 + omega) * Math.exp(-omega) / 4;
    FourierIntegrator.Builder builder = apriori().set("h", "0.2").set("m", "60").set("n", "50");
    for (Integral f :
        List.of(
            Integral.of(MultiplePolesTest::squared),
            Integral.of(MultiplePolesTest::squared).withPoles(Pole.at(Complex.I)))) {
      Result plain = builder.set("correct", "false").build().integrate(Kernel.COS, f, omega);
      Result corrected = builder.set("correct", "true").build().integrate(Kernel.COS, f, omega);
      double error = Math.abs(plain.value() - exact);
      assertThat(plain.errorEstimate()).isBetween(error, 20 * error);
      assertThat(Math.abs(corrected.value() - exact)).isLessThan(error / 1000);
    }
  }

  /** The rule that the nearest pole picks misses the tolerance by a tenth. */
  @Test
  void aNarrowMissIsRefusedToo() {
    DoubleUnaryOperator f =
        x -> x * x * Math.pow(Math.cosh(0.6513834674108632 * x - 2.5477297411635527), -3);
    Result result = apriori().absoluteTolerance(1e-9).build().sine(f, 15.57610861952713);
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.message()).contains("something besides");
  }

  private static double squared(double x) {
    return Math.pow(1 + x * x, -2);
  }

  private static void assertClose(Complex found, double real, double imaginary, double distance) {
    assertThat(found.subtract(Complex.ofCartesian(real, imaginary)).abs())
        .as("%s", found)
        .isLessThan(distance);
  }
}
