package org.aleator.cli.estimate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import org.aleator.cli.Run;
import org.aleator.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateCommandTest {
  private static byte[] simulate(String arguments) {
    Run run =
        Run.aleator((Object[]) ("simulate " + arguments + " --steps 2000 --seed 1").split(" ", -1));
    assertThat(run.exit()).as(run.err()).isZero();
    return run.bytes();
  }

  @Test
  void nileMinimaNeedNoOption() {
    Run run =
        Run.aleator("estimate", "hurst", ReferenceData.path("vectors/processes/nile_minima.csv"));
    assertThat(run.out()).contains("663 values from column level", "0.8388");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void hurstReportHasItsErrorAndVersion() {
    JsonObject json = Run.piping(
            simulate("fbm --hurst 0.3"),
            "estimate",
            "hurst",
            "-",
            "--series",
            "path",
            "--format",
            "json")
        .json();
    assertThat(json.keySet())
        .containsExactly(
            "formatVersion",
            "created",
            "aleatorVersion",
            "input",
            "model",
            "column",
            "count",
            "series",
            "method",
            "hurst",
            "standardError",
            "interval",
            "process",
            "warnings");
    assertThat(json.get("standardError").getAsDouble()).isBetween(0.01, 0.015);
    assertThat(json.get("hurst").getAsDouble()).isCloseTo(0.3, within(0.05));
  }

  @Test
  void methodWithoutAnErrorSaysNull() {
    Run run = Run.piping(
        simulate("fgn --hurst 0.5"),
        "estimate",
        "hurst",
        "-",
        "--method",
        "rs",
        "--format",
        "json");
    assertThat(run.json().get("standardError").isJsonNull()).isTrue();
  }

  @Test
  void pathReadAsNoiseNamesTheOption() {
    assertThat(Run.piping(simulate("fbm --hurst 0.7"), "estimate", "hurst", "-").err())
        .contains("noise and path", "--series path");
  }

  @Test
  void manyPathsNeedAColumn() {
    byte[] paths = simulate("fbm --hurst 0.7 --paths 3");
    Run run = Run.piping(paths, "estimate", "hurst", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--column").doesNotContain("time");
    assertThat(Run.piping(paths, "estimate", "hurst", "-", "--column", "3").exit())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "ou, --reversion 3 --mean 2, theta, 3",
    "cir, --start 2 --reversion 3 --mean 2, mu, 2",
    "fou, --reversion 3 --mean 2 --hurst 0.7, hurst, 0.7",
    "gbm, --drift 0.1, mu, 0.1"
  })
  void simulatedParametersComeBackInTheUnitOfTheTimeColumn(
      String model, String parameters, String name, double truth) {
    byte[] path = simulate(model + " " + parameters + " --volatility 0.3 --horizon 20");
    JsonObject json =
        Run.piping(path, "estimate", model, "-", "--format", "json").json();
    JsonObject errors = json.getAsJsonObject("standardErrors");
    assertThat(json.get("dt").getAsDouble()).isCloseTo(0.01, within(1e-12));
    assertThat(json.get(name).getAsDouble())
        .isCloseTo(truth, within(4 * errors.get(name).getAsDouble()));
    assertThat(json.get("sigma").getAsDouble())
        .isCloseTo(0.3, within(4 * errors.get("sigma").getAsDouble()));
    JsonObject process = json.getAsJsonObject("process");
    JsonObject fitted = process.getAsJsonObject("parameters");
    assertThat(process.get("name").getAsString()).isEqualTo(model);
    assertThat(process.get("dt")).isEqualTo(json.get("dt"));
    assertThat(fitted.get("volatility")).isEqualTo(json.get("sigma"));
    assertThat(new String(path, UTF_8).strip())
        .endsWith("," + fitted.get("start").getAsDouble());
  }

  @Test
  void unboundedIntervalIsNullInJson() {
    Run run = Run.piping(
        simulate("ou --reversion 0"), "estimate", "ou", "-", "--dt", "2", "--format", "json");
    assertThat(run.json().get("dt").getAsDouble()).isEqualTo(2);
    assertThat(run.json().getAsJsonObject("intervals").get("mu").toString())
        .isEqualTo("[null,null]");
  }

  @ParameterizedTest
  @CsvSource({"gbm, -1, line 1 has -1", "hurst, 5, constant"})
  void unusableSeriesIsBadInput(String model, String value, String cause) {
    Run run = Run.piping((value + "\n").repeat(50).getBytes(UTF_8), "estimate", model, "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
