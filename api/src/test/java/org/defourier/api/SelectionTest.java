package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionTest {
  @Test
  @SuppressWarnings("deprecation")
  void theKindTellsTheDecisionsApartAndAgreesWithTheOlderAccessors() {
    Rule rule = new Rule(0.5, 4, 4);
    List<Selection> all =
        List.of(
            Selection.checked(rule, 1, 0),
            Selection.unverified(rule, 1, 0),
            Selection.split(new double[0], new double[0]).withMessage("rough"),
            Selection.failed("no"));

    assertThat(all).map(Selection::kind).containsExactly(Selection.Kind.values());
    assertThat(all).map(Selection::isSplit).containsExactly(false, false, true, false);
    assertThat(all)
        .map(Selection::status)
        .containsExactly(
            Status.CONVERGED, Status.UNVERIFIED, Status.NOT_CONVERGED, Status.NOT_CONVERGED);
  }
}
