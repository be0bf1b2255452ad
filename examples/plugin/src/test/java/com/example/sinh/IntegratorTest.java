package com.example.sinh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;

/** The integrator finds the transform by name, and its selectors work with it. */
class IntegratorTest {
  private static final double OMEGA = 2;
  private static final double EXACT = Math.PI / 2 * Math.exp(-OMEGA);

  private final FourierIntegrator.Builder builder =
      FourierIntegrator.builder().transform("sinh").absoluteTolerance(1e-9);

  @Test
  void adaptiveConverges() {
    Result result = lorentzian();
    assertEquals(Status.CONVERGED, result.status());
    assertEquals(EXACT, result.value(), 1e-9);
  }

  @Test
  void itGivesAnyNumberOfDigits() {
    Integral reciprocal = Integral.ofDecimal((x, context) -> BigDecimal.ONE.divide(x, context));
    Result result = builder.digits(40).build().integrate(Kernel.SIN, reciprocal, OMEGA);
    assertEquals(
        new BigDecimal("1.570796326794896619231321691639751442099"), result.decimalValue());
  }

  @Test
  void aFixedRuleUsesTheSetting() {
    builder.stepSelector("fixed").set("h", "0.02").set("m", "125").set("n", "125");
    assertEquals(EXACT, lorentzian().value(), 1e-9);
    // With so small a K, the tails have not died away where this rule ends.
    builder.set("sinh.k", "1");
    assertTrue(Math.abs(lorentzian().value() - EXACT) > 1e-4);
  }

  @Test
  void theResidueModelPlansARuleForIt() {
    builder.stepSelector("apriori").errorModel("residue");
    assertEquals(EXACT, lorentzian().value(), 1e-9);
  }

  @Test
  void thePublishedModelDoesNotCoverIt() {
    builder.stepSelector("apriori").errorModel("published");
    String message = assertThrows(IllegalArgumentException.class, builder::build).getMessage();
    assertTrue(message.contains("published") && message.contains("sinh"), message);
  }

  @Test
  void aBadSettingIsRefusedByName() {
    builder.set("sinh.k", "-1");
    String message = assertThrows(IllegalArgumentException.class, builder::build).getMessage();
    assertEquals("sinh.k must be positive, not '-1'", message);
  }

  private Result lorentzian() {
    return builder.build().cosine(x -> 1 / (1 + x * x), OMEGA);
  }
}
