package org.aleator.testing.manual;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.aleator.testing.Snippet;

/**
 * Runs a page's shell and Java blocks in order, in one empty folder and on the tests' JDK.
 * CONTRIBUTING.md has the rules that a page follows.
 *
 * @param commands the folder that holds {@code aleator}
 * @param libraries the class path of Java blocks
 * @param agent the agent's jar
 */
public record PageRunner(Path commands, String libraries, Path agent) {
  private static final Path JDK = Path.of(System.getProperty("java.home"));
  private static final Pattern PRINTS = Pattern.compile("# prints (.*)");

  /** Returns how many blocks ran, or fails at the first that breaks or belies the page. */
  public int run(Path page, Path scratch) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("folder"));
    List<CodeBlock> blocks =
        CodeBlock.in(Files.readString(page)).stream().filter(CodeBlock::runs).toList();
    for (CodeBlock block : blocks) {
      try {
        if (block.language().equals("sh")) {
          runShell(block, folder);
        } else {
          runJava(block, folder, scratch.resolve("line" + block.line()));
        }
      } catch (AssertionError failure) {
        throw new AssertionError(
            page.getFileName() + ", line " + block.line() + ": " + failure.getMessage(), failure);
      }
    }
    return blocks.size();
  }

  private void runShell(CodeBlock block, Path folder) {
    List<String> promised = new ArrayList<>(block.shown());
    PRINTS.matcher(block.code()).results().forEach(match -> promised.add(match.group(1)));
    execute(List.of("bash", "-e", "-o", "pipefail", "-c", block.code()), folder, promised);
  }

  private void runJava(CodeBlock block, Path folder, Path classes) throws IOException {
    StatedValues.Checked checked = StatedValues.addTo(block.code());
    Snippet snippet = Snippet.of("Block", checked.code());
    Snippet.compile(List.of(snippet), classes);
    List<String> command = new ArrayList<>(List.of(JDK.resolve("bin/java").toString()));
    if (block.needsAgent()) {
      command.add("-javaagent:" + agent);
    }
    String checks = Project.locationOf(StatedValues.class).toString();
    command.addAll(List.of(
        "-cp",
        String.join(File.pathSeparator, classes.toString(), libraries, checks),
        "snippets." + snippet.className()));
    List<String> promised = new ArrayList<>(block.shown());
    promised.addAll(checked.receipts());
    execute(command, folder, promised);
  }

  private void execute(List<String> command, Path folder, List<String> promised) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", JDK.toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().merge("PATH", commands.toString(), (old, ours) -> ours + ":" + old);
    Outcome outcome = Outcome.of(builder);
    String output = outcome.out() + "\n" + outcome.err();
    String excerpt = "; the output was\n" + abridged(outcome.out()) + abridged(outcome.err());
    if (outcome.exit() != 0) {
      throw new AssertionError("the exit code was " + outcome.exit() + excerpt);
    }
    for (String line : promised) {
      if (!line.strip().equals("...") && !evenlySpaced(output).contains(evenlySpaced(line))) {
        throw new AssertionError("the output lacks '" + line + "'" + excerpt);
      }
    }
  }

  private static String evenlySpaced(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static String abridged(String text) {
    return text.length() <= 4000 ? text : text.substring(0, 4000) + " ...\n";
  }
}
