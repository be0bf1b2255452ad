package org.defourier.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;
import org.junit.jupiter.api.Test;

class BlendTest {
  private static final double[] X = {0.7, 1.3, 29, 1e5 / 7};

  private static Blend blend(double weight) {
    Complex three = Complex.ofCartesian(3, 0);
    Complex other = Complex.ofCartesian(weight, 0);
    return new Blend(
        List.of(
            new Blend.Ingredient(new Integrand.OfReal(x -> x / 3), 1, three, Complex.ZERO),
            new Blend.Ingredient(new Integrand.OfReal(x -> x * 0.1), -1, Complex.ZERO, other)));
  }

  @Test
  void whatCancelsToRoundingIsZero() {
    assertThat(blend(10).sample(X, new Budget(100))[0]).containsOnly(0);
    assertThat(blend(10 + 1e-12).sample(X, new Budget(100))[0]).doesNotContain(0);
  }

  @Test
  void eachIngredientCountsAsAnEvaluation() {
    Budget budget = new Budget(100);

    Sampler.values(new Integrand.OfComplex(blend(1)), X, budget);

    assertThat(budget.spent()).isEqualTo(2L * X.length);
  }
}
