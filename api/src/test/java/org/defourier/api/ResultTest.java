package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultTest {
  @ParameterizedTest
  @EnumSource(names = {"CONVERGED", "ROUNDOFF", "UNVERIFIED"})
  void aUsableResultGivesItsValue(Status status) {
    assertThat(result(status).value()).isEqualTo(1.5);
    assertThat(result(status).imaginary()).isEqualTo(-2);
    assertThat(result(status).complexValue()).isEqualTo(Complex.ofCartesian(1.5, -2));
  }

  @ParameterizedTest
  @EnumSource(names = {"NOT_CONVERGED", "DIVERGENT", "UNDEFINED", "INVALID"})
  void aFailedResultGivesOnlyItsBestAttempt(Status status) {
    Result result = result(status);
    assertThatExceptionOfType(IntegrationException.class)
        .isThrownBy(result::value)
        .withMessage(status + ": see x = 3")
        .returns(status, IntegrationException::status);
    assertThatExceptionOfType(IntegrationException.class).isThrownBy(result::imaginary);
    assertThatExceptionOfType(IntegrationException.class).isThrownBy(result::complexValue);
    assertThat(result.bestAttempt()).isEqualTo(Complex.ofCartesian(1.5, -2));
  }

  @Test
  void aFailedResultCanBePrinted() {
    assertThat(result(Status.NOT_CONVERGED).toString())
        .contains("1.5", "0.25", "not-converged", "40 evaluations", "see x = 3");
  }

  private static Result result(Status status) {
    return new Result(1.5, -2, 0.25, 40, status, null, "see x = 3");
  }
}
