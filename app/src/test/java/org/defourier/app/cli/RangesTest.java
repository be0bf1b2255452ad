package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5, -1,max(2,3)     | 5 -1 3
          [1, 2]             | 1 2
          0.1:0.5:5          | 0.1 0.2 0.3 0.4 0.5
          -0.3:0.3:3,7       | -0.3 0 0.3 7
          3:1:3              | 3 2 1
          2:2:1              | 2
          0.01:100:5:log     | 0.01 0.1 1 10 100
          -1:-100:3:log      | -1 -10 -100
          """)
  void rangesPassThroughRoundNumbers(String text, String expected) {
    assertThat(Ranges.parse("--omega", text, Map.of()))
        .containsExactly(Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,,2               | empty item
          1:10               | FIRST:LAST:COUNT
          0:0.1:10:lin       | FIRST:LAST:COUNT
          1:10:0.5           | whole number
          1:10:1             | at least 2
          0:10:5:log         | cannot reach or cross 0
          1:2:1e12           | 10 million
          1:2:1e7,3          | 10 million
          """)
  void refusesWhatIsNoList(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ranges.parse("--omega", text, Map.of()))
        .withMessageContaining(cause);
  }
}
