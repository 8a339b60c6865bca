package org.aleator.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.testing.Project;
import org.aleator.testing.Snippet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void everySnippetCompiles(@TempDir Path folder) throws IOException {
    List<Path> pages = pages();
    // The optional modules are not in this build, so their own tests compile their pages.
    pages.removeAll(List.of(ROOT.resolve("docs/learning.md"), ROOT.resolve("docs/spark.md")));
    Snippet.assertCompile(pages, folder);
    assertThat(folder.resolve("snippets/README1.class")).exists();
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      assertThat(found("(?<=\\]\\()(?!https?:)[^)#\\s]+", page))
          .as("links in %s", page)
          .allMatch(link -> Files.exists(page.resolveSibling(link)));
    }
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
