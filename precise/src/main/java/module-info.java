import org.jspecify.annotations.NullMarked;

/** The solver that works in more digits than doubles have. */
@NullMarked
module org.defourier.precise {
  requires org.apache.commons.numbers.core;
  requires org.defourier.api;

  provides org.defourier.api.internal.PreciseSolver with
      org.defourier.precise.solver.BallSolver;
}
