package org.aleator.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python example and the manual's Python, through JPype, on the tests' own JDK. */
@Tag("containers")
class PythonIT {
  private static final Path PYTHON = Path.of("/usr/bin/python3");
  private static final String EXAMPLE = "examples/src/main/python/heston.py";

  /** QuantLib 1.29's AnalyticHestonEngine at one year, for the example's model and strikes. */
  private static final double[] CALLS = {24.1090197, 16.0874953, 9.2756129, 4.2710736, 1.4776597};

  @BeforeAll
  static void requireJpype() {
    if (!Files.isExecutable(PYTHON) || python("-c", "import jpype, numpy").exit() != 0) {
      String message =
          "JPype or NumPy is missing; install Debian's python3-jpype and python3-numpy";
      assertThat(Boolean.getBoolean("aleator.referenceData.required"))
          .as(message)
          .isFalse();
      System.err.println("Skipping a test: " + message);
      abort(message);
    }
  }

  private static Outcome python(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(PYTHON.toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Outcome.of(builder.directory(Project.root().toFile()));
  }

  private static String output(String... arguments) {
    Outcome outcome = python(arguments);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.exit()).isZero();
    return outcome.out();
  }

  private static List<String> groups(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static double[] numbers(String label, String out) {
    String line = groups("(?m)^" + label + ": (.*)", out).get(0);
    return groups("(-?[\\d.]+)", line).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void exampleFindsQuantLibsParametersAndPrices() {
    String out = output(EXAMPLE);
    assertThat(out.lines())
        .startsWith(
            "variance: 0.0400",
            "reversion: 1.5000",
            "meanVariance: 0.0500",
            "volOfVol: 0.5000",
            "correlation: -0.7000");
    // The quotes have seven decimals, and the prices are printed with four.
    assertThat(numbers("largest error", out)[0]).isLessThanOrEqualTo(1e-7);
    assertThat(numbers("calls by formula", out)).containsExactly(CALLS, within(1e-4));
    double[] simulated = numbers("calls by simulation", out);
    double[] errors = numbers("standard errors", out);
    for (int i = 0; i < CALLS.length; i++) {
      assertThat(errors[i]).isLessThan(0.01 * CALLS[i]);
      assertThat(simulated[i]).isCloseTo(CALLS[i], within(4 * errors[i]));
    }
  }

  @Test
  void exampleNamesAFolderThatHasNoJars(@TempDir Path empty) {
    Outcome outcome = python(EXAMPLE, empty.toString());
    assertThat(outcome.exit()).isOne();
    assertThat(outcome.err()).startsWith("there is no aleator-pricing.jar in " + empty);
  }

  /**
   * The page's prices are those of QuantLib 1.29's blackFormula. Its volatilities are the
   * example's, whose correlation is -0.7.
   */
  @Test
  void pagePrintsWhatItsCommentsSay() throws IOException {
    String page = Files.readString(Project.root().resolve("docs/python.md"));
    String program = String.join("\n", groups("(?ms)^```python\\R(.*?)^```$", page));
    List<String> promised = groups("(?m)^ *print\\(.*\\)  # (.*)", program);
    assertThat(promised).isNotEmpty();
    assertThat(output("-c", program).lines()).containsExactlyElementsOf(promised);
  }

  @Test
  void numPyReadsEachSinglePrecisionFileAsItsOwnRoundingOfTheDoubles(@TempDir Path folder) {
    String program = """
        import subprocess, sys, numpy as np
        def simulate(precision, ending):
            file = f"{sys.argv[1]}/{precision}.{ending}"
            options = f"heston --paths 5 --component all --seed 1 --precision {precision} --output"
            subprocess.run(["cli/target/aleator/bin/aleator", "simulate", *options.split(), file], check=True)
            return file
        rounded = np.load(simulate("double", "npy")).astype(np.float32)
        single = np.load(simulate("single", "npy"))
        text = np.loadtxt(simulate("single", "csv"), np.float32, delimiter=",", skiprows=1)
        print(single.dtype, single.shape, np.array_equal(single, rounded), np.array_equal(text, rounded))
        """;
    assertThat(output("-c", program, folder.toString()))
        .isEqualTo("float32 (1001, 11) True True\n");
  }
}
