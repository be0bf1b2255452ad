package org.defourier;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;

/** This module's tests run without the module precise. */
class WithoutPreciseTest {
  @Test
  void aTinyValueStaysInDoubles() {
    Integral lorentzian = Integral.ofDecimal((x, digits) -> ONE.divide(ONE.add(x.pow(2)), digits));

    assertThat(FourierIntegrator.builder().build().integrate(Kernel.COS, lorentzian, 100).status())
        .isEqualTo(Status.ROUNDOFF);
  }

  @Test
  void digitsAreRefusedWithTheNameOfTheModule() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FourierIntegrator.builder().digits(30).build())
        .withMessageContaining("org.defourier:precise");
  }
}
