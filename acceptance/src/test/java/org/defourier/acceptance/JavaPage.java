package org.defourier.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Locale;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.TypeDeclSnippet;

/** Compiles and runs the Java blocks of one page. Later blocks see what earlier ones declared. */
final class JavaPage implements AutoCloseable {
  private final JShell shell = JShell.builder().executionEngine("local").build();

  JavaPage() {
    shell.addToClasspath(System.getProperty("java.class.path"));
  }

  /** Runs a block, and returns what it printed. */
  String run(String code) {
    PrintStream standard = System.out;
    Locale locale = Locale.getDefault();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    Locale.setDefault(Locale.ROOT);
    try {
      for (String rest = code; !rest.isBlank(); ) {
        CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
        evaluate(next.source() == null ? rest : next.source());
        rest = next.source() == null ? "" : next.remaining();
      }
    } finally {
      System.setOut(standard);
      Locale.setDefault(locale);
    }
    return printed.toString(UTF_8);
  }

  private void evaluate(String source) {
    for (SnippetEvent event : shell.eval(source)) {
      if (event.causeSnippet() != null) {
        continue;
      }
      Snippet snippet = event.snippet();
      var errors = shell.diagnostics(snippet).map(error -> error.getMessage(Locale.ROOT)).toList();
      assertThat(event.status())
          .as("does not compile: %s%n%s", source, errors)
          .isEqualTo(Snippet.Status.VALID);
      if (event.exception() instanceof EvalException thrown) {
        throw new AssertionError(
            source + " threw " + thrown.getExceptionClassName() + ": " + thrown.getMessage(),
            thrown);
      }
      assertThat(event.exception()).as(source).isNull();
      if (snippet instanceof TypeDeclSnippet type && source.contains("static void main(")) {
        evaluate(type.name() + ".main(new String[0]);");
      }
    }
  }

  @Override
  public void close() {
    shell.close();
  }
}
