package org.defourier.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Holds the runnable jar to its list of libraries, which is
 * app/src/main/runnable-jar/THIRD-PARTY.txt.
 */
class LicencesTest {
  private static final Pattern ENTRY =
      Pattern.compile("(?m)^  packages: +(.+)\\n  licence: +(.+)\\n  notice: +(.+)$");

  /** The licences that a bundled library may have, each with words from the body of its text. */
  private static final Map<String, String> TEXTS =
      Map.of(
          "Apache-2.0", "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION",
          "MIT", "Permission is hereby granted, free of charge",
          "BSD-3-Clause", "may be used to endorse or promote products",
          "EPL-2.0", "PROVIDED UNDER THE TERMS OF THIS ECLIPSE PUBLIC LICENSE");

  private record Library(List<String> packages, String licence, String notice) {}

  private ZipFile jar;
  private List<Library> libraries;

  @BeforeEach
  void open() throws IOException {
    jar = new ZipFile(Jvm.JAR.toFile());
    libraries =
        ENTRY
            .matcher(text(jar.getEntry("META-INF/THIRD-PARTY.txt")))
            .results()
            .map(
                entry ->
                    new Library(
                        List.of(entry.group(1).split(" +")), entry.group(2), entry.group(3)))
            .toList();
  }

  @AfterEach
  void close() throws IOException {
    jar.close();
  }

  @Test
  void theListNamesEveryBundledPackageAndNoOther() {
    List<String> listed = libraries.stream().flatMap(library -> library.packages.stream()).toList();
    assertThat(
            jar.stream()
                .map(entry -> entry.getName().replace('/', '.'))
                .filter(name -> name.endsWith(".class") && !name.startsWith("org.defourier."))
                .map(
                    name ->
                        listed.stream()
                            .filter(root -> name.startsWith(root + "."))
                            .findFirst()
                            .orElse(name.replaceFirst("\\.[^.]+\\.class$", "")))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void eachLibrarysNoticeStandsWithTheTextOfItsLicence() {
    String files =
        jar.stream()
            .filter(entry -> entry.getName().matches("META-INF/.*(LICENSE|NOTICE|THIRD-PARTY).*"))
            .map(entry -> ENTRY.matcher(text(entry)).replaceAll("").replaceAll("\\s+", " "))
            .collect(joining(" "));
    assertThat(libraries).isNotEmpty();
    for (Library library : libraries) {
      assertThat(TEXTS).containsKey(library.licence);
      assertThat(files)
          .withFailMessage("the jar lacks the licence or the notice of %s", library)
          .contains(TEXTS.get(library.licence), library.notice);
    }
  }

  private String text(ZipEntry entry) {
    try (InputStream in = jar.getInputStream(entry)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
