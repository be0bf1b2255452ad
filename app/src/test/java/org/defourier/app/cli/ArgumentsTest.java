package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cos exp(-x) -w 1,2 -o -                          | cos exp(-x) --omega 1,2
          sin -w -2 exp(-x)                                | sin exp(-x) --omega -2
          cos exp(-x) -w=3                                 | cos exp(-x) --omega 3
          cos exp(-x) -w5                                  | cos exp(-x) --omega 5
          sin -w-2 -wpi exp(-x) -o-                        | sin exp(-x) --omega -2,pi
          cos -w*exp(-w) -w1:2:3                           | cos -x*exp(-x) --omega 1:2:3
          cos -w2 --param w2=3 --to 1 -w 0                 | cos -3 --to 1 --omega 0
          plan cos 1/(1+x^2) -w1                           | plan cos 1/(1+x^2) --omega 1
          plan cos 1/(1+x^2) -w 1                          | plan cos 1/(1+x^2) --omega 1
          cos -w*exp(-w) --omega 1                         | cos -x*exp(-x) --omega 1
          cos -omega*exp(-x) --param omega=2 -w 1          | cos -2*exp(-x) --omega 1
          cos -w --omega 1 --to 1                          | cos -x --omega 1 --to 1
          cos --omega 1 --to 1 -w                          | cos -x --omega 1 --to 1
          cos x --param w=2 --from -w --to 1 --omega -w    | cos x --from -2 --to 1 --omega -2
          cos x --param w=2 --from=-w/2 --to 2 --omega=-w  | cos x --from -1 --to 2 --omega -2
          """)
  void shortOptionsWorkAndLeaveFormulasAlone(String typed, String plain) {
    assertThat(Run.of(typed)).isEqualTo(new Run(0, Run.of(plain).out(), ""));
  }

  @Test
  void aFileNameMayStartLikeAShortOption() {
    assertThat(Run.of("batch -old.csv").err()).contains("cannot read " + Path.of(".", "-old.csv"));
    assertThat(Run.of("cos x -w 1 --config -w.ini").err())
        .contains("cannot read " + Path.of(".", "-w.ini"));
  }

  @Test
  void aShortOptionWithNoValueIsNamed() {
    assertThat(Run.of("cos exp(-x) -w 1 -o").err()).contains("-o needs a value");
  }
}
