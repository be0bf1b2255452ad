package org.defourier.app.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.defourier.DataTable;
import org.defourier.Interpolation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables of cases, ¶ ends a line and → is a tab. */
class DataFileTest {
  private static DataFile read(String text, String columns, Interpolation interpolation)
      throws IOException {
    byte[] bytes = text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8);
    return DataFile.read(
        new ByteArrayInputStream(bytes),
        Encoding.GUESSED,
        columns == null ? List.of() : List.of(columns.split(",")),
        interpolation);
  }

  private static List<Double> cells(DataFile file) {
    DataTable table = file.table();
    return IntStream.range(0, 2 * table.size())
        .mapToObj(i -> i % 2 == 0 ? table.x(i / 2) : table.y(i / 2))
        .toList();
  }

  /** Each holds the rows (0.5, 8), (1, −2.5), (2, 0.001) and (3, 4). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          .5 8.¶1 -2.5¶2 1e-3¶+3 4                                       $       $
          x,y¶0.5,8¶1,-2.5¶¶2,0.001¶3,4¶,¶                               $ x,y   $
          0.5, 8,¶1, -2.5,¶2, 0.001,¶3, 4,                               $       $
          t;G¶s;Pa¶0,5;8¶1;-2,5¶2;1,0E-3¶3;4                             $ t,g   $ decimal commas
          0,5 8¶1 -2,5¶2 0,001¶3 4                                       $       $ decimal commas
          "x","y"¶"0,5","8"¶"1","-2,5"¶"2","0,001"¶"3","4"               $       $ decimal commas
          0.5→→8¶1→-2.5¶2→→→0.001¶→3→4                                   $       $
          0.5→8 7¶1→-2.5 7¶2→0.001 7¶3→4 7                               $       $
          | x | y |¶|---|---|¶|0.5|8|¶|1|−2.5|¶|2|0.001|¶|3|4|           $       $
          5.0D-01 8.0d0¶1.0D+00-2.5D+00¶2.0 1.0-003¶3.0 0.4*^1           $       $
          3 4¶2 0.001¶1 -2.5¶0.5 8                                       $       $ down to 0.5
          ,q,S¶0,0.5,8¶1,1,-2.5¶2,2,0.001¶7,3,4                          $       $ column 2 'q'
          ,0,1¶0,0.5,8¶1,1,-2.5¶2,2,0.001¶3,3,4                          $       $ x is column 2
          "q" "S"¶"1" 0.5 8¶"2" 1 -2.5¶"3" 2 0.001¶"4" 3 4               $       $ column 2 'q'
          1 0.5 8¶2 1 -2.5¶3 2 0.001¶4 3 4                               $       $ row numbers
          [run]¶T = 3¶#S 1¶#L Q(Å)  F(Å)¶0.5 8¶1 -2.5¶2 0.001¶3 4        $ Q,F   $ 'Q(Å)'
          `# a b¶#---¶# E (eV) k chi¶9 0.5 8¶9 1 -2.5¶9 2 0.001¶9 3 4`   $ k,chi $
          `# y,x¶8 0.5¶-2.5 1¶0.001 2¶4 3`                               $ x,y   $
          Run 7¶ 4 0 0 1¶ 0 0 0¶ 3 (F9.5)¶0.5 8¶1 -2.5¶2 0.001¶3 4       $       $ 3 lines with numbers
          17 300¶x y¶0.5 8¶1 -2.5¶2 0.001¶3 4                            $       $ line 1
          4 2¶0.5 8¶1 -2.5¶2 0.001¶3 4                                   $       $ line 1
          @ xaxis label "t"¶@ s0 legend "C"¶0.5 8¶1 -2.5¶2 0.001¶3 4¶&   $ t,C   $
          0.5 8 # first¶1 -2.5 odd one¶2 0.001¶3 4¶END                   $       $ below the rows
          0,NaN¶0.5,8¶0.7,¶1,-2.5¶2,0.001¶3,4                            $       $ 2 rows with an empty
          0.5 8¶1 -2.5¶1 -2.5¶2 0.001¶3 4                                $       $ on line 3
          0.5,8,"two¶lines"¶1,-2.5,a¶2,0.001,b¶3,4,c                     $       $
          0.5 8¶1 -2.5¶# more¶2 0.001¶3 4                                $       $ break in the rows
          """)
  void readsFilesAsProgramsWriteThem(String text, String columns, String note) throws IOException {
    DataFile file = read(text, columns, Interpolation.CUBIC);
    assertThat(cells(file)).containsExactly(0.5, 8.0, 1.0, -2.5, 2.0, 0.001, 3.0, 4.0);
    if (note == null) {
      assertThat(file.notes()).hasSize(1);
    } else {
      assertThat(String.join(" ", file.notes())).contains(note);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      textBlock =
          """
          1 5¶3 6¶2 7¶4 8                     $       $ line 3: x is out of order
          1 5¶2 6¶2 7¶4 8                     $       $ line 3: x = 2 has another value on line 2
          1 5¶2 6¶3 7¶4 8¶¶1 2¶2 3            $       $ line 6: x starts again
          1 5¶2 6¶3 7¶4 8¶&¶5 2¶6 3           $       $ line 5 is '&'
          x y¶1 5¶2 6¶3 7¶x y¶4 8¶5 9         $       $ line 5 is 'x y'
          1 5 0¶2 6 0¶3 0¶4 8 0¶5 8 0         $ 1,2   $ line 3: it has 2 cells
          1,5¶2,about 6¶3,7¶4,8¶5,9¶6,1       $       $ line 2: column 2: 'about 6' is not
          1,5¶2,6¶3,7¶4,#DIV/0!               $       $ line 4: column 2: '#DIV/0!' is not
          x,y¶about 1,5¶2,6¶3,7¶4,8¶5,9       $       $ line 2: column 1 'x': 'about 1' is not
          x,y¶#REF!,5¶2,6¶3,7¶4,8¶5,9         $       $ line 2: column 1 'x': '#REF!' is not
          a,1,5¶b,2,6¶c,3,7¶d,4,8             $       $ Choose x and y with --columns
          1 5¶2 inf¶3 7¶4 8                   $       $ line 2: column 2: 'inf' is not finite
          1 5¶2 1e999¶3 7¶4 8                 $       $ is not finite
          1;1,250¶2;2,500¶3;3,750¶4;5         $       $ decimal comma or a thousands
          1;0,5¶2;2.500¶3;3¶4;5               $       $ line 2: column 2: '2.500' is in doubt
          1;1.250,5¶2;2,5¶3;3¶4;5             $       $ thousands separator
          1→1 250,5¶2→2 000,5¶3→3 000¶4→5 000 $       $ thousands separator
          x,y¶1,5.5¶2,1,250.5¶3,7¶4,8         $       $ line 3: it has 3 cells
          x,y¶0,5,1,5¶1,5,2,5¶2,5,3,5¶3,5,1,5 $       $ line 2: it has 4 cells
          x,y,z¶1,,5¶2,,6¶3,,7¶4,,8           $       $ there are 0
          x→y→z¶1→→5¶2→→6¶3→→7¶4→→8           $       $ there are 0
          1 5¶2 6¶3 7                         $       $ needs 4 rows, and there are 3
          1¶2¶3¶4                             $       $ no rows of two or more numbers
          x,y                                 $       $ no rows of numbers
          x y¶1 5¶2 6¶3 7¶4 8                 $ x,z   $ There are 'x', 'y'
          x y y¶1 5 1¶2 6 1¶3 7 1¶4 8 1       $ x,y   $ both named
          1 5¶2 6¶3 7¶4 8                     $ 1,3   $ no column 3
          1 5 1¶2 6 -1¶3 7 1¶4 8 1            $ 1,2,3 $ line 2: sigma cannot be negative
          """)
  void refusesWhatCouldBeMisread(String text, String columns, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text, columns, Interpolation.CUBIC))
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"1 5¶2 6¶3 -7¶4 8, line 3: y changes its sign", "0 5¶2 6¶3 7¶4 8, line 1: x is 0"})
  void refusesWhatHasNoLogarithm(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text, null, Interpolation.LOG))
        .withMessageContaining(cause);
  }

  @Test
  void wholeNumbersAreXWhenYDoesNotRise() throws IOException {
    assertThat(cells(read("0 9 1¶1 5 1¶2 3 1", null, Interpolation.LINEAR)))
        .containsExactly(0.0, 9.0, 1.0, 5.0, 2.0, 3.0);
  }

  @Provide
  Arbitrary<Dialect> dialects() {
    return Dialect.any();
  }

  @Property(tries = 150)
  void everyDialectOfABatchIsRead(@ForAll("dialects") Dialect dialect) throws IOException {
    List<List<String>> table = new ArrayList<>(List.of(List.of("q", "size", "note")));
    List<Double> expected = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      table.add(List.of(Double.toString(i / 4.0), Double.toString(1.0 / (i - 7.5)), "é, so"));
      expected.addAll(List.of(i / 4.0, 1.0 / (i - 7.5)));
    }
    DataFile file =
        DataFile.read(
            new ByteArrayInputStream(dialect.save(table)),
            Encoding.GUESSED,
            List.of("q", "size"),
            Interpolation.CUBIC);
    assertThat(cells(file)).isEqualTo(expected);
  }
}
