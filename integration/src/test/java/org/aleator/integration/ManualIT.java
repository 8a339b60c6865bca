package org.aleator.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.testing.Project;
import org.aleator.testing.Snippet;
import org.aleator.testing.manual.PageRunner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual true to the code. */
class ManualIT {
  private static final Path ROOT = Project.root();

  private static List<Path> files(Path folder, int depth, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(files(ROOT, 1, ".md"));
    pages.addAll(files(ROOT.resolve("docs"), 1, ".md"));
    return pages;
  }

  private static List<String> found(String regex, Path file) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(file))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** The optional modules may not be in this build, so their own tests compile their pages. */
  private static List<Path> pagesOfThisBuild() throws IOException {
    List<String> optional = List.of("gpu.md", "learning.md", "spark.md");
    return pages().stream()
        .filter(page -> !optional.contains(page.getFileName().toString()))
        .toList();
  }

  private static int run(Path page, Path scratch) throws IOException {
    return new PageRunner(
            Packaged.HOME.resolve("bin"), Packaged.ALL_JARS.toString(), Packaged.AGENT)
        .run(page, scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  @DisabledOnOs(OS.WINDOWS)
  void firstPagesRunAsWritten(String page, @TempDir Path scratch) throws IOException {
    assertThat(run(ROOT.resolve(page), scratch)).isPositive();
  }

  @Test
  @Tag("containers")
  @DisabledOnOs(OS.WINDOWS)
  void everyPageRunsAsWritten(@TempDir Path scratch) throws IOException {
    List<String> failures = pagesOfThisBuild().parallelStream()
        .flatMap(page -> {
          try {
            run(page, scratch.resolve(page.getFileName()));
            return Stream.empty();
          } catch (IOException | AssertionError failure) {
            return Stream.of(failure.toString());
          }
        })
        .toList();
    assertThat(failures).isEmpty();
  }

  @Test
  void everySnippetCompiles(@TempDir Path folder) throws IOException {
    Snippet.assertCompile(pagesOfThisBuild(), folder);
    assertThat(folder.resolve("snippets/README1.class")).exists();
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : found("(?<=\\]\\()(?!https?:)[^)\\s]+", page)) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
          broken.add(page.getFileName() + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return found("(?m)^#+ .*", page).stream()
        .map(heading -> heading
            .toLowerCase(Locale.ROOT)
            .replaceAll("^#+ |\\]\\([^)]*\\)|[^\\p{L}\\d_ -]", "")
            .replace(' ', '-'))
        .toList();
  }

  @Test
  void readmeLeadsToEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    assertThat(files(ROOT.resolve("docs"), 1, ".md"))
        .isNotEmpty()
        .allMatch(page -> readme.contains("(docs/" + page.getFileName() + ")"));
  }

  @Test
  void everySettingIsListed() throws IOException {
    List<String> read = new ArrayList<>();
    for (String module : List.of(
        "devices/core",
        "devices/camera",
        "devices/serial",
        "devices/qcicada",
        "provider/core",
        "generators")) {
      for (Path source : files(ROOT.resolve(module + "/src/main"), 20, ".java")) {
        read.addAll(found("(?<=\")aleator\\.[\\w.]*\\w(?=\")", source));
      }
    }
    assertThat(found("(?m)(?<=^\\| `)aleator\\.[\\w.]+", ROOT.resolve("docs/settings.md")))
        .hasSameElementsAs(read);
  }
}
