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
        DataSelection.of(columns == null ? List.of() : List.of(columns.split(",")), interpolation));
  }

  private static List<Double> cells(DataFile file) {
    DataTable table = file.series().get(0).table();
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
          `# 1:k (h/Mpc) 2:P (Mpc/h)^3¶0.5 8¶1 -2.5¶2 0.001¶3 4`         $ k,P   $
          `#  1:k (h/Mpc)   2:P (Mpc/h)^3¶0.5 8¶1 -2.5¶2 0.001¶3 4`      $ k,p   $
          k (h/Mpc) P (Mpc/h)^3¶0.5 8¶1 -2.5¶2 0.001¶3 4                 $ k,P   $
          freq/Hz→Re(Z)/Ohm¶0.5→8¶1→-2.5¶2→0.001¶3→4                     $ freq,Re(Z) $
          f,Z/Z0,Z (ohm)¶0.5,1,8¶1,1,-2.5¶2,1,0.001¶3,1,4                $ f,Z   $
          →Pt→T→V¶→#→s→mV¶→0→0.5→8¶→1→1→-2.5¶→2→2→0.001¶→3→3→4           $ T,V   $
          t,450,550¶0.5,1,8¶1,1,-2.5¶2,1,0.001¶3,1,4                     $ t,550 $ line 1
          ""¶0,2¶4¶" f (Hz)  a  Z'(a)"¶3,0,4¶2,0,0.001¶1,0,-2.5¶0.5,0,8  $ f,Z'  $ lines 5 to 8
          5 0 0¶0 5 0¶0 0 5¶x y¶0.5 8¶1 -2.5¶2 0.001¶3 4                 $       $ 3 lines with numbers
          0 0¶x y¶0.5 8¶1 -2.5¶2 0.001¶3 4                               $       $ line 1
          0 K¶0.5 8¶1 -2.5¶2 0.001¶3 4                                   $       $ line 1
          0.5 0.5 3¶0.5 8¶1 -2.5¶2 0.001¶3 4                             $       $ line 1
          `##XYPOINTS=(XY..XY)¶##YFACTOR=1.0¶0.5,8¶1,-2.5¶2,0.001¶3,4`   $       $
          `# GHz S RI R 50¶0.5 8 0¶1 -2.5 0¶2 0.001 0¶3 4 0`             $       $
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
          1 5¶2 6¶3 7¶4 8¶¶1 2¶2 3            $       $ 2: 2 rows of 2 numbers on lines 6 to 7
          1 5¶2 6¶3 7¶4 8¶&¶5 2¶6 3           $       $ 2 blocks of rows
          x y¶1 5¶2 6¶3 7¶x y¶4 8¶5 9         $       $ on lines 6 to 7, under 'x y'
          1 5 0¶2 6 0¶3 0¶4 8 0¶5 8 0         $ 1,2   $ line 3: it has 2 cells
          1,5¶2,about 6¶3,7¶4,8¶5,9¶6,1       $       $ line 2: column 2: 'about 6' is not
          1,5¶2,6¶3,7¶4,#DIV/0!               $       $ line 4: column 2: '#DIV/0!' is not
          x,y¶about 1,5¶2,6¶3,7¶4,8¶5,9       $       $ line 2: column 1 'x': 'about 1' is not
          x,y¶#REF!,5¶2,6¶3,7¶4,8¶5,9         $       $ line 2: column 1 'x': '#REF!' is not
          a,1,5¶b,2,6¶c,3,7¶d,4,8             $       $ Choose x and y with --columns
          1 5¶2 6¶3 7¶4 8¶end¶5               $       $ below line 4
          1 5¶2 6¶3 7¶4 8¶1 5¶2 6             $       $ average them with --repeats mean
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

  /** Each start is followed by rows of three cells, from x = 4 on. A ~ is a no-break space. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      textBlock =
          """
          1;1~357,2561;0,5¶2;1~250,1;0,5¶3;1~001,2345;0,5 $ ; $ line 1: column 2: '1~357,2561' has a thousands
          3;1'357,2561;0,5                                $ ; $ line 1: column 2
          2 1 357,2 0,5¶3 1 001,2 0,5                     $ ' ' $ line 1: it has 4 cells
          2;over;0,5¶3;over;0,5                           $ ; $ line 1: column 2: 'over' is not
          3s;5mV;1mV                                      $ ; $ line 1: column 1: '3s' is not
          3 7 1                                           $ ; $ line 1: column 1: '3 7 1' is not
          3.5                                             $ ' ' $ line 1: it has 1 cell
          2;7;1¶3;7;1¶paused                              $ ; $ 2 blocks
          1 7¶2 7¶3 7¶x y z                               $ ' ' $ 1: 3 rows of 2 numbers on lines 1 to 3
          """)
  void noRowPassesForAHeader(String start, String separator, String cause) {
    StringBuilder text = new StringBuilder(start.replace('~', '\u00a0'));
    for (int x = 4; x < 20; x++) {
      text.append("¶%d;999,25;0,5".formatted(x).replace(";", separator));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text.toString(), null, Interpolation.CUBIC))
        .withMessageContaining(cause.replace('~', '\u00a0'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          `##XYDATA=(X++(Y..Y))¶1 5 6¶3 7 8¶5 9 1¶7 2 3`                    $ JCAMP-DX, with many y
          `##DATA TABLE= (X++(R..R)), XYDATA¶1 5 6¶3 7 8¶5 9 1¶7 2 3`       $ JCAMP-DX, with many y
          `##YFACTOR= 1E-3¶##XYPOINTS=(XY..XY)¶1,5¶2,6¶3,7¶4,8`             $ JCAMP-DX, with scaled
          `# GHz S MA R 50¶1 1 0 2 0 3 0¶2 0 3 0 4 0¶3 0 4 0 5 0¶4 1 0 2 0 3 0` $ Touchstone
          `#NCOLUMNS : 3¶1,5,6¶3,7,8¶5,9,1¶7,2,3`                           $ EMSA
          BANK 1 12 4 CONST 1000 2 0 0 STD¶1 5 6¶3 7 8¶5 9 1¶7 2 3          $ GSAS
          1 5 2 6¶3 7 4 8¶5 9 6 1¶7 2 8 3                                   $ 2 points, as pairs
          """)
  void noFormatIsHalfRead(String text, String format) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text, null, Interpolation.CUBIC))
        .withMessageContaining(format);
  }

  @ParameterizedTest
  @CsvSource({
    "1 9¶2 6¶3 -1¶4 1, 'line 3: y changes its sign', noise floor, --crop :2",
    "4 1¶3 -1¶2 6¶1 9, 'line 2: y changes its sign', noise floor, --crop :2",
    "0 5¶2 6¶3 7¶4 8, line 1: x is 0, Leave such rows out, --crop 2:"
  })
  void refusesWhatHasNoLogarithm(String text, String cause, String remedy, String option) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text, null, Interpolation.LOG))
        .withMessageContainingAll(cause, remedy, option);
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
            DataSelection.of(List.of("q", "size"), Interpolation.CUBIC));
    assertThat(cells(file)).isEqualTo(expected);
  }
}
