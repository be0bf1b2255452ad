package org.defourier.acceptance;

import static java.lang.Math.PI;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.defourier.acceptance.released.Halving;
import org.defourier.acceptance.released.NearestPole;
import org.defourier.acceptance.released.SinhMap;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.StepSelector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What users made for a release keeps working. Every test here passes on the jar of its release,
 * which is 491baca unless it names another. So mend the product, and leave the tests and their
 * files as they are.
 */
class ReleaseTest {
  private static final Path FILES = Path.of("src/test/resources/released").toAbsolutePath();
  private static final String COLUMNS = "omega,value,imag,error,evaluations,status,h,M,N,message";
  private static final String LORENTZ = "cos 1/(1+x^2) --omega 2 --format csv";
  private static final double LORENTZ_VALUE = PI / 2 * Math.exp(-2);

  @TempDir Path folder;

  @Test
  void aSettingsFileMeansWhatItDid() throws Exception {
    String flags =
        " --selector denich-novati --abs-tol 1e-7 --rel-tol 0 --transform phi1 --set n1=20";
    Jvm stored = run(LORENTZ + " --config", FILES.resolve("settings.properties"));
    assertThat(stored.status()).as(stored.err()).isZero();
    assertThat(stored.out()).isEqualTo(run(LORENTZ + flags).out());
    assertThat(number(stored, 0, "value")).isCloseTo(LORENTZ_VALUE, within(1e-7));
  }

  @Test
  void aBatchTableMeansWhatItDid() throws Exception {
    Jvm batch = run("batch --format csv --param a=2", FILES.resolve("batch.csv"));
    assertThat(batch.status()).isEqualTo(1);
    assertThat(batch.out()).startsWith("id," + COLUMNS + "\n").hasLineCount(12);
    double[] exact = {
      0.2,
      PI / 2 * Math.exp(-1.5),
      Math.sqrt(PI) / 2,
      -2,
      Math.sqrt(PI) / Math.E,
      0.4,
      0.5,
      0.5,
      0.4,
      1
    };
    for (int row = 0; row < exact.length; row++) {
      assertThat(cell(batch, row, "status")).as(cell(batch, row, "id")).isEqualTo("converged");
      assertThat(number(batch, row, "value")).isCloseTo(exact[row], within(1e-9));
    }
    assertThat(cell(batch, 0, "id")).isEqualTo("décroissance");
    assertThat(cell(batch, 2, "id")).isEqualTo("semi;colon");
    assertThat(number(batch, 5, "imag")).isCloseTo(0.8, within(1e-9));
    assertThat(cell(batch, 10, "status")).isEqualTo("invalid");
  }

  @Test
  void aSheetOfSettingsForB72c638MeansWhatItDid() throws Exception {
    String sweep = LORENTZ + " --omega 1";
    String flags = " --rel-tol 0 --abs-tol 1.5e-9 --sweep single --transform phi1";
    Jvm stored = run(sweep + " --config", FILES.resolve("b72c638/settings.properties"));
    assertThat(stored.status()).as(stored.err()).isZero();
    assertThat(stored.out()).isEqualTo(run(sweep + flags).out()).isNotEqualTo(run(sweep).out());
    assertThat(number(stored, 0, "value")).isCloseTo(LORENTZ_VALUE, within(1.5e-9));
  }

  @Test
  void aBatchForB72c638KeepsItsParameterColumnsAndBesselRows() throws Exception {
    Jvm batch = run("batch --format csv", FILES.resolve("b72c638/batch.csv"));
    assertThat(batch.out()).startsWith("id," + COLUMNS + "\n").hasLineCount(11);
    double zeroOfJ0 = 2.404825557695773;
    double j1There = 0.5191474972894669;
    double[] exact = {
      0.4,
      0.2,
      4 / 15.0,
      Math.sqrt(PI) / 2,
      PI / 8,
      2 * zeroOfJ0 * j1There,
      Math.exp(-3) / 2,
      2 / Math.E,
      0.5
    };
    for (int row = 0; row < exact.length; row++) {
      assertThat(cell(batch, row, "status")).as(cell(batch, row, "id")).isEqualTo("converged");
      assertThat(number(batch, row, "value")).isCloseTo(exact[row], within(1e-9));
    }
    assertThat(number(batch, 8, "imag")).isCloseTo(-0.5, within(1e-9));
    assertThat(cell(batch, 9, "status")).isEqualTo("invalid");
  }

  @Test
  void aFormulaFileForB72c638MeansWhatItDid() throws Exception {
    Files.copy(FILES.resolve("b72c638/shell.txt"), folder.resolve("shell.txt"));
    Jvm run = run("besselj @shell.txt --param d=2 --omega 1.5 --format csv");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(number(run, 0, "value")).isCloseTo(Math.exp(-3) / 2, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({
    "--transform old-map --set k=4, converged",
    "--selector apriori --error-model old-model, unverified",
    "--selector old-selector, unverified",
    "--selector old-selector --transform old-map, unverified"
  })
  void pluginsOfEveryKindStillRun(String choice, String status) throws Exception {
    Jvm run = run(LORENTZ + " --abs-tol 1e-9 " + choice + " --plugins", pluginFolder());
    assertThat(run.err()).isEmpty();
    assertThat(cell(run, 0, "status")).isEqualTo(status);
    assertThat(number(run, 0, "value")).isCloseTo(LORENTZ_VALUE, within(1e-9));
  }

  private Path pluginFolder() throws IOException {
    Map<Class<?>, Class<?>> plugins =
        Map.of(
            DeTransform.class,
            SinhMap.class,
            ErrorModel.class,
            NearestPole.class,
            StepSelector.class,
            Halving.class);
    Path jars = Files.createDirectory(folder.resolve("plugins"));
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(jars.resolve("old.jar")))) {
      for (Map.Entry<Class<?>, Class<?>> plugin : plugins.entrySet()) {
        String name = plugin.getValue().getName();
        jar.putNextEntry(new JarEntry("META-INF/services/" + plugin.getKey().getName()));
        jar.write(name.getBytes(UTF_8));
        String file = name.replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(file));
        try (InputStream in = getClass().getResourceAsStream("/" + file)) {
          in.transferTo(jar);
        }
      }
    }
    return jars;
  }

  private Jvm run(String words, Path... files) throws IOException, InterruptedException {
    Stream<Object> typed = Stream.concat(Splitter.on(' ').splitToStream(words), Stream.of(files));
    return Jvm.run(folder, Stream.concat(Stream.of("-jar", Jvm.JAR), typed).toArray());
  }

  private static String cell(Jvm run, int row, String column) {
    List<List<String>> rows = run.out().lines().map(Splitter.on(',')::splitToList).toList();
    return rows.get(row + 1).get(rows.get(0).indexOf(column));
  }

  private static double number(Jvm run, int row, String column) {
    return Double.parseDouble(cell(run, row, column));
  }
}
