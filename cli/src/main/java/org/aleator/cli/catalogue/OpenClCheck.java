package org.aleator.cli.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.aleator.cli.catalogue.DoctorCommand.Check;
import org.aleator.cli.device.OpenClModule;

/**
 * Lists the OpenCL devices for {@code doctor}. That happens in another JVM, since a broken driver
 * can crash, hang or print to standard output.
 */
final class OpenClCheck {
  private static final String NAME = "OpenCL";
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final String FOUND = "+";
  private static final String FAILED = "-";

  private OpenClCheck() {}

  /** Writes a line for each device, or one with the reason for none, to the file that is named. */
  public static void main(String[] arguments) throws IOException {
    List<String> lines;
    try {
      lines = OpenClModule.load().describe().stream().map(line -> FOUND + line).toList();
    } catch (IOException | RuntimeException | LinkageError e) {
      lines = List.of(FAILED + (e instanceof IOException ? e.getMessage() : e));
    }
    Files.write(
        Path.of(arguments[0]),
        lines.stream().map(line -> line.replaceAll("\\R", " ")).toList(),
        UTF_8);
  }

  static List<Check> run() {
    try {
      OpenClModule.load();
    } catch (IOException e) {
      return failure(String.valueOf(e.getMessage()));
    }
    return inAnotherJvm(OpenClCheck.class, PATIENCE);
  }

  static List<Check> inAnotherJvm(Class<?> program, Duration patience) {
    try {
      Path answer = Files.createTempFile("aleator-opencl", ".txt");
      try {
        return ask(program, answer, patience);
      } finally {
        Files.deleteIfExists(answer);
      }
    } catch (IOException e) {
      return failure("the JVM that lists the devices cannot be started (" + e
          + "); check java.io.tmpdir and JAVA_HOME");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return failure("listing the devices was interrupted");
    }
  }

  private static List<Check> ask(Class<?> program, Path answer, Duration patience)
      throws IOException, InterruptedException {
    Process jvm = new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
            "-cp",
            System.getProperty("java.class.path"),
            program.getName(),
            answer.toString())
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
    try {
      String cure = "; reinstall or remove it ('clinfo' may show which one)";
      if (!jvm.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        return failure("a driver did not answer in " + patience.toSeconds() + " s" + cure);
      }
      List<String> lines = Files.readAllLines(answer, UTF_8);
      if (lines.isEmpty()) {
        return failure("a driver crashed, with exit code " + jvm.exitValue() + cure);
      }
      return lines.stream()
          .map(line -> new Check(NAME, line.startsWith(FOUND), line.substring(1)))
          .toList();
    } finally {
      jvm.destroyForcibly();
    }
  }

  private static List<Check> failure(String detail) {
    return List.of(new Check(NAME, false, detail));
  }
}
