package org.aleator.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/**
 * A Java block in a Markdown page: imports, then statements or one public class.
 *
 * <pre>{@code
 * Snippet.assertCompile(List.of(Project.root().resolve("docs/spark.md")), temporaryFolder);
 * }</pre>
 */
public record Snippet(String className, String code) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\R(.*?)^ *```$");
  private static final Pattern CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");

  /** Returns the snippet by the name of the class that it declares, or else by the given one. */
  public static Snippet of(String name, String code) {
    Matcher declared = CLASS.matcher(code);
    return new Snippet(declared.find() ? declared.group(1) : name, code);
  }

  /** Returns those of a page, in order. */
  public static List<Snippet> in(Path page) throws IOException {
    String prefix = page.getFileName().toString().replaceAll("\\.md$|\\W", "");
    List<Snippet> snippets = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      snippets.add(of(prefix + (snippets.size() + 1), block.group(1)));
    }
    return snippets;
  }

  /** Fails unless the pages have snippets, and all compile against the tests' class path. */
  public static void assertCompile(List<Path> pages, Path folder) throws IOException {
    List<Snippet> snippets = new ArrayList<>();
    for (Path page : pages) {
      snippets.addAll(in(page));
    }
    assertFalse(snippets.isEmpty(), () -> "there is no snippet in " + pages);
    compile(snippets, folder);
  }

  /** Compiles them into a folder against the tests' class path, or fails. */
  public static void compile(List<Snippet> snippets, Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(
        "-encoding", "UTF-8", "-proc:none", "-d", folder.toString(), "-cp", Outcome.classPath()));
    for (Snippet snippet : snippets) {
      arguments.add(snippet.writeProgram(folder).toString());
    }
    StringWriter messages = new StringWriter();
    PrintWriter log = new PrintWriter(messages);
    int exit = ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(log, log, arguments.toArray(String[]::new));
    assertEquals(0, exit, messages::toString);
  }

  /** Writes it as a program in the package {@code snippets}, below a source folder. */
  public Path writeProgram(Path sources) throws IOException {
    var isImport = code.lines()
        .collect(Collectors.partitioningBy(
            line -> line.strip().startsWith("import "), Collectors.joining("\n")));
    Path folder = Files.createDirectories(sources.resolve("snippets"));
    Path file = folder.resolve(className + ".java");
    if (CLASS.matcher(code).find()) {
      return Files.writeString(file, "package snippets;\n" + code);
    }
    return Files.writeString(
        file, """
        package snippets;
        %s
        public class %s {
          public static void main(String[] args) throws Exception {
        %s
          }
        }
        """.formatted(isImport.get(true), className, isImport.get(false)));
  }
}
