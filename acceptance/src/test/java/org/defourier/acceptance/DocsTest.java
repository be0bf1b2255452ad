package org.defourier.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.opentest4j.TestAbortedException;

/**
 * Runs the examples in README.md and docs/*.md against the built jars, a page at a time.
 *
 * <ul>
 *   <li>A {@code java} block holds imports, statements and classes, as JShell takes them. It sees
 *       what the page's earlier blocks imported and declared. A class's {@code main} is called.
 *   <li>An {@code sh} block is run one command at a time, in a scratch folder that the page's
 *       blocks share. The folder is the home directory, and holds {@code bin/defourier} (on the
 *       path too), {@code app/target/defourier.jar}, {@code cases} and an empty {@code docs}. Each
 *       command must exit with 0, or with the N of a comment {@code # exit N}. Commands that start
 *       with {@code git}, {@code cd}, {@code mvn}, {@code sudo}, {@code apt}, {@code
 *       benchmarks/run} or {@code .ci/run} are left out. On a machine with no fonts, so is a block
 *       that plots.
 *   <li>A {@code text} block directly after one of those is all that it prints; for a shell block,
 *       standard error too. Spacing is free, {@code ...} stands for any words, and numbers must
 *       agree to twelve digits.
 * </ul>
 *
 * <p>An HTML comment before a block changes what is done with it:
 *
 * <ul>
 *   <li>{@code save: NAME} writes it to that file in the scratch folder;
 *   <li>{@code from: PATH} checks that it is an excerpt of that file of the project;
 *   <li>{@code skip: REASON} leaves it alone.
 * </ul>
 */
class DocsTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** The file and the heading of a link within the project. */
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

  private Path folder;

  /** Under target, so that what a page wrote can be looked at afterwards. */
  @BeforeEach
  void makeScratchFolder() throws IOException {
    folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "page");
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .map(ROOT::relativize)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void everyExampleWorks(Path page) throws Exception {
    check(page.toString(), Files.readString(ROOT.resolve(page)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    Path here = ROOT.resolve(page);
    for (Matcher link = LINK.matcher(Files.readString(here)); link.find(); ) {
      Path target = link.group(1).isEmpty() ? here : here.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  /** Returns the names that GitHub gives to the headings of a page. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceAll("^#+ |[^\\p{L}\\d_ -]", "").replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ```java;int n = true;```                                     | does not compile
          ```java;class A extends Absent {};```                        | does not compile
          ```java;Integer.decode(null);```                             | NullPointerException
          ```java;System.out.print(1.001);```;;```text;1.002;```       | 1.001
          ```sh;bin/defourier cos '1/(' --omega 1;```                  | exit code
          ```sh;true # exit 1;```                                      | exit code
          ```sh;echo c a b;```;```text;... a;```                       | a b
          <!-- from: LICENSE -->;```java;not in the licence;```        | not an excerpt
          """)
  void aFaultyExampleIsCaught(String lines, String cause) {
    assertThatThrownBy(() -> check("page", lines.replace(';', '\n')))
        .hasMessageContainingAll("page:", cause);
  }

  @Test
  void blocksOfOnePageShareTheirFiles() throws Exception {
    check(
        "page",
        """
        <!-- save: a.txt -->
        ```csv
        one
        ```
        ```sh
        cat >b.txt <<'EOF'
        two
        EOF
        cat a.txt b.txt \\
          >c.txt
        ```
        """);
    assertThat(folder.resolve("c.txt")).hasContent("one\ntwo");
  }

  private void check(String page, String markdown) throws Exception {
    ShellPage shell = new ShellPage(ROOT, folder);
    List<String> faults = new ArrayList<>();
    try (JavaPage java = new JavaPage()) {
      for (Block block : Block.of(markdown)) {
        try {
          check(block, java, shell);
        } catch (AssertionError e) {
          faults.add(page + ":" + block.line() + ": " + e.getMessage());
        } catch (TestAbortedException e) {
          System.err.println(page + ":" + block.line() + ": left out. " + e.getMessage());
        }
      }
    }
    assertThat(faults).withFailMessage(() -> String.join("\n\n", faults)).isEmpty();
  }

  private void check(Block block, JavaPage java, ShellPage shell) throws Exception {
    String[] directive = block.directive().split(": *", 2);
    switch (directive[0]) {
      case "skip" -> {}
      case "save" -> Files.writeString(folder.resolve(directive[1]), block.text());
      case "from" ->
          assertThat(Files.readString(ROOT.resolve(directive[1])))
              .withFailMessage("not an excerpt of %s", directive[1])
              .containsIgnoringWhitespaces(block.text());
      default -> {
        if (block.language().equals("java")) {
          checkOutput(block, java.run(block.text()));
        } else if (block.language().matches("(ba)?sh")) {
          checkOutput(block, shell.run(block.text()));
        }
      }
    }
  }

  private static void checkOutput(Block block, String printed) {
    assertThat(block.output() == null || ShownOutput.matches(block.output(), printed))
        .withFailMessage("the page shows%n%s%nbut the output is%n%s", block.output(), printed)
        .isTrue();
  }
}
