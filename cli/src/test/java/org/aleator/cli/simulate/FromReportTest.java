package org.aleator.cli.simulate;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.cli.Run;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FromReportTest {
  /** The keys of a report of release 0.1.0, which has no "process". */
  private static final String RELEASED = """
      {"formatVersion": 1, "model": "ou", "count": 500, "dt": 0.5, "theta": 2, "mu": 3, "sigma": 0.25,
       "standardErrors": {"theta": 0.1}, "warnings": []}""";

  private static final String REPORT = """
      {"formatVersion": 1, "model": "ou", "converged": false, "process": {"name": "ou", "dt": 0.5,
       "parameters": {"start": 1, "reversion": 2, "mean": 3, "volatility": 0.25}}}""";

  private static Run simulate(String input, String arguments) {
    return Run.piping(
        input.getBytes(UTF_8), (Object[]) ("simulate " + arguments + " --seed 5").split(" "));
  }

  private static String byOptions(String options) {
    return simulate("", "ou --start 1 --reversion 2 --mean 3 " + options).out();
  }

  @Test
  void everyWayToNameTheReportGivesTheOptionsPaths(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("fit.json"), REPORT.getBytes(UTF_16));
    String expected = byOptions("--volatility 0.25 --steps 4 --horizon 2");
    assertThat(expected).hasLineCount(6);
    for (List<?> way :
        List.of(List.of(file), List.of("--from", file), List.of("ou", "--from=" + file))) {
      Run run = Run.aleator(Stream.of(List.of("simulate"), way, List.of("--steps", 4, "--seed", 5))
          .flatMap(List::stream)
          .toArray());
      assertThat(run.out()).isEqualTo(expected);
      assertThat(run.err()).contains("did not converge");
    }
  }

  @Test
  void optionsReplaceFittedValuesAndTheStepStays() {
    assertThat(simulate(REPORT, "- --volatility 1 --horizon 3").out())
        .isEqualTo(byOptions("--volatility 1 --steps 6 --horizon 3"));
  }

  @Test
  void releasedReportsNeedOnlyAStart() {
    assertThat(simulate(RELEASED, "-").err()).contains("the report has no start; give --start");
    assertThat(simulate(RELEASED, "- --start 1 --steps 4").out())
        .isEqualTo(byOptions("--volatility 0.25 --steps 4 --horizon 2"));
  }

  @Test
  void anEstimateContinuesItsSeries() {
    String series = simulate("", "ou --reversion 50 --steps 300 --horizon 3").out();
    Run fit = Run.piping(series.getBytes(UTF_8), "estimate", "ou", "-", "--format", "json");
    String last = series.substring(series.lastIndexOf(','));
    assertThat(simulate(fit.out(), "- --steps 1").out())
        .startsWith("time,path0\n0" + last + "0.01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "\"formatVersion\": 1>\"formatVersion\": 2>use a later one",
        "\"name\": \"ou\">\"name\": \"uo\">uo",
        "\"mean\": 3>\"mean\": null>no number for mean",
        "\"mean\": 3,>\"mean\": 3, \"mu\": 3,>no parameter mu",
        "\"reversion\": 2,>\"reversion\": 2>not a whole JSON report",
        "0.25}}}>0.25}}} {}>not a whole JSON report"
      })
  void damagedReportsAreRefused(String from, String to, String reason) {
    Run run = simulate(REPORT.replace(from, to), "-");
    assertThat(run.err()).contains(reason);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void pathsOfLogarithmsAreNamedAsSuch() {
    assertThat(simulate(
                REPORT.replace("\"converged\": false", "\"transform\": \"log\""), "- --steps 1")
            .err())
        .isEqualTo(
            "aleator: the paths are logarithms, as the fitted series was" + System.lineSeparator());
  }

  @Test
  void anotherProcessIsRefused() {
    assertThat(simulate(REPORT, "cir --from -").err()).contains("is a fit of ou");
  }

  @Test
  void noDamageIsABug() {
    Fuzz.refusedWith(IllegalArgumentException.class)
        .tries(300)
        .text(List.of(REPORT, RELEASED), report -> {
          Run run = simulate(report, "- --steps 2 --start 1");
          assertThat(run.exit()).as(run.err()).isIn(0, 2);
        });
  }
}
