package org.defourier.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  private static final List<String> KNOWN =
      List.of("step", "cos", "phi1", "h", "rel-tol", "denich-novati", "--omega", "--to");

  @ParameterizedTest
  @CsvSource({
    "cso,cos",
    "PHI1,phi1",
    "H,h",
    "rel_tol,rel-tol",
    "denich,denich-novati",
    "--omgea,--omega",
    "dennich-novatti,denich-novati"
  })
  void offersWhatIsClose(String typed, String meant) {
    assertThat(Spelling.offer(typed, KNOWN)).isEqualTo(" Did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"besselj", "sinh", "q", "--foo", "--", ""})
  void offersNothingFarOff(String typed) {
    assertThat(Spelling.offer(typed, KNOWN)).isEmpty();
  }
}
