package org.aleator.generators.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares a million mixed calls with each original, and prints how close the doubles are. The
 * properties {@code aleator.python} and {@code aleator.foreignCalls} choose another Python and
 * another number of calls.
 */
@Tag("slow")
class LiveComparisonTest {
  private static final String PYTHON = System.getProperty("aleator.python", "python3");
  private static final int CALLS = Integer.getInteger("aleator.foreignCalls", 1_000_000);

  /** Each call recurs about this often, since parsing one costs more than running it. */
  private static final int REPEATS = 50;

  private static final int CALLS_PER_SEED = 500;

  private final Random random = new Random(1);
  private final List<String> lines = new ArrayList<>();

  @TempDir
  Path folder;

  @Test
  void numPyGeneratorStaysInStep() throws IOException {
    String version = numPyVersion();
    String calls = RandomCalls.GENERATOR.strip();
    if (!version.startsWith("2.4.")) {
      System.out.println("Leaving out beta and binomial, which differ between NumPy's versions");
      calls = calls.replaceAll("(beta|binomial)\\(.*?;\\s+", "");
    }
    String moving = calls + "; advance(BIG); advance(-LONG); jumped(); jumped(FEW); jumped(-FEW)";
    int each = CALLS / 5;
    add("default_rng(BIG); default_rng([LONG, SEED, LONG]); Generator(PCG64(LONG))", moving, each);
    add("Generator(PCG64DXSM(LONG))", moving, each);
    add("Generator(Philox(LONG))", moving, each);
    add("Generator(SFC64(LONG))", calls, each);
    add("Generator(MT19937(BIG))", calls, each);
    add("Generator(MT19937(BIG))", "jumped(); random(); integers(0, 1000, MANY)", 200);
    add("default_rng(SEED)", "choice(20000, 400, False); choice(20000, 401, False)", 100);
    compare("NumPy " + version + " Generator", PYTHON, "answer.py");
  }

  @Test
  void randomStateStaysInStep() throws IOException {
    String version = numPyVersion();
    add(
        "RandomState(SEED); RandomState([SEED]); RandomState([SEED, FEW]); RandomState(PCG64(LONG))",
        RandomCalls.RANDOM_STATE,
        CALLS);
    compare("NumPy " + version + " RandomState", PYTHON, "answer.py");
  }

  @Test
  void pythonStaysInStep() throws IOException {
    String version = version(
        "CPython 3.11 or later",
        PYTHON,
        "-c",
        "import sys; assert sys.version_info >= (3, 11); print(sys.version.split()[0])");
    add(
        "Random(SEED); Random(-LONG); Random(BIG); Random('run BIG'); Random(b'LONG')",
        RandomCalls.PYTHON,
        CALLS);
    compare("CPython " + version, PYTHON, "answer.py");
  }

  @Test
  void rStaysInStep() throws IOException {
    String version = version(
        "R 3.6 or later",
        "Rscript",
        "-e",
        "stopifnot(getRversion() >= '3.6'); cat(R.version.string)");
    add("set.seed(SEED); set.seed(-SEED)", RandomCalls.R, CALLS);
    // The largest sample that uses the hash table, and the smallest that does not.
    lines.addAll(List.of("sample(10000002, 5000001)", "sample(10000002, 5000002)", "runif(1)"));
    compare(version, "Rscript", "answer.R");
  }

  /** Adds calls of some kinds in random order, with a new generator now and then. */
  private void add(String startTemplates, String callTemplates, int count) {
    RandomCalls starts = new RandomCalls(startTemplates, random.nextLong());
    List<String> menu = Stream.generate(new RandomCalls(callTemplates, random.nextLong())::next)
        .limit(Math.max(100, count / REPEATS))
        .toList();
    for (int i = 0; i < count; i++) {
      if (i % CALLS_PER_SEED == 0) {
        lines.add(starts.next());
      }
      lines.add(menu.get(random.nextInt(menu.size())));
    }
  }

  private void compare(String name, String program, String script) throws IOException {
    Path calls = Files.write(folder.resolve("calls.txt"), lines);
    Path source =
        Project.root().resolve("generators/src/test/resources/foreign").resolve(script);
    Outcome outcome =
        Outcome.of(new ProcessBuilder(program, source.toString()).redirectInput(calls.toFile()));
    assertEquals(0, outcome.exit(), outcome.err());

    Comparison comparison = new Comparison();
    outcome.out().lines().forEach(comparison::check);
    assertTrue(comparison.calls() >= CALLS, "only " + comparison.calls() + " calls were compared");
    System.out.println(name + ": " + comparison.calls() + " calls");
    comparison.doubles().forEach((method, doubles) -> {
      System.out.println("  " + method + ": " + doubles);
      // One operation out of order changes about a quarter of the values.
      assertTrue(doubles.inexact() <= doubles.count() / 100, method + ": " + doubles);
    });
  }

  private static String numPyVersion() {
    return version("NumPy", PYTHON, "-c", "import numpy; print(numpy.__version__)");
  }

  /** Returns what a command prints, or skips the test if it cannot run. */
  private static String version(String needed, String... command) {
    Outcome outcome;
    try {
      outcome = Outcome.of(new ProcessBuilder(command));
    } catch (UncheckedIOException absent) {
      outcome = new Outcome(1, "", absent.toString());
    }
    assumeTrue(
        outcome.exit() == 0,
        "this needs " + needed + ", through " + command[0] + ": " + outcome.err());
    return outcome.out().strip();
  }
}
