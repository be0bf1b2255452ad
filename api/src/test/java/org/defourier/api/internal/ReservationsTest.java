package org.defourier.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Reservation;
import org.defourier.api.Reservation.Doubt;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReservationsTest {
  @ParameterizedTest
  @CsvSource({
    "CONVERGED, ROUNDOFF, ROUNDOFF, Doubt.",
    "ROUNDOFF, NOT_CONVERGED, NOT_CONVERGED, Doubt.",
    "NOT_CONVERGED, ROUNDOFF, NOT_CONVERGED, Own. Doubt.",
    "DIVERGENT, NOT_CONVERGED, DIVERGENT, Own. Doubt."
  })
  void aDoubtCanOnlyLowerTheStatus(Status own, Status doubted, Status expected, String message) {
    Result result =
        qualify(
            own, (kernel, from, to, w, allowed) -> Optional.of(new Doubt(doubted, 0, "Doubt.")));

    assertThat(result.status()).isEqualTo(expected);
    assertThat(result.message()).isEqualTo(message);
    assertThat(result.errorEstimate()).isEqualTo(1e-12);
    assertThat(result.bestAttempt().real()).isEqualTo(4);
  }

  @Test
  void aReservationIsGivenTheLimitsInOrderAndTheAllowedError() {
    Result result =
        qualify(
            Status.CONVERGED,
            (kernel, from, to, w, allowed) ->
                Optional.of(new Doubt(Status.ROUNDOFF, allowed, from + " " + to)));

    assertThat(result.message()).isEqualTo("1.0 3.0");
    assertThat(result.errorEstimate()).isEqualTo(4e-6 - 1e-12);
  }

  private static Result qualify(Status status, Reservation reservation) {
    Integral integral = Integral.of(x -> x).between(3, 1).withReservation(reservation);
    return new Reservations(Kernel.COS, integral, new Tolerance(0, 1e-6))
        .qualify(new Result(4, 0, 1e-12, 20, status, null, "Own."), 2);
  }
}
