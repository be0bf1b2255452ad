package org.defourier.causal;

import java.util.Optional;
import org.defourier.api.AnyKernel;
import org.defourier.api.Reservation;

/**
 * A reservation about f, as one about f times a weight. The integral of f alone need not exist, so
 * the tail is heard a stretch at a time, each with the weight at its start.
 *
 * @param size about the greatest that the weight is
 * @param knee beyond this x, the weight is at most size × knee/x
 */
record WeightedReservation(Reservation aboutF, double size, double knee) implements Reservation {
  /** The stretches end at knee × 2^n, and each n is this many times the last. */
  private static final double GROWTH = 1.5;

  private static final double FIRST_OCTAVES = 4;

  /** About how many stretches share the allowed error. */
  private static final int STRETCHES = 16;

  @Override
  public Optional<Doubt> about(
      AnyKernel kernel, double from, double to, double omega, double allowed) {
    Optional<Doubt> all = Optional.empty();
    double octaves = FIRST_OCTAVES;
    for (double start = from; start < to; octaves *= GROWTH) {
      double end = Math.min(to, Math.max(start, knee * Math.pow(2, octaves)));
      double weight = size * Math.min(1, knee / start);
      double share = end == to && start == from ? allowed : allowed / STRETCHES;
      if (start < end) {
        Optional<Doubt> before = all;
        all =
            aboutF
                .about(kernel, start, end, omega, share / weight)
                .map(doubt -> new Doubt(doubt.status(), doubt.error() * weight, doubt.message()))
                .map(doubt -> before.map(other -> both(other, doubt)).orElse(doubt))
                .or(() -> before);
      }
      start = end;
    }
    return all;
  }

  private static Doubt both(Doubt one, Doubt other) {
    Doubt worse = other.status().compareTo(one.status()) > 0 ? other : one;
    return new Doubt(worse.status(), one.error() + other.error(), worse.message());
  }
}
