package org.aleator.cli.diagnose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnoseCommandTest {
  private static final int N = 600;
  private static final double[] LEVEL = autoregression(1, 0.7);
  private static final double[] WALK = autoregression(2, 1);
  private static final double[] NOISE = autoregression(3, 0);

  private static double[] autoregression(long seed, double phi) {
    Random random = new Random(seed);
    double[] values = new double[N];
    for (int t = 1; t < N; t++) {
      values[t] = phi * values[t - 1] + random.nextGaussian();
    }
    return values;
  }

  /** Prices whose returns follow GJR-GARCH. */
  private static String clusteredPrices() {
    Random random = new Random(4);
    StringBuilder text = new StringBuilder();
    double variance = 1;
    double log = 0;
    for (int t = 0; t < 3 * N; t++) {
      double shock = Math.sqrt(variance) * random.nextGaussian();
      variance = 0.05 + 0.8 * variance + (shock < 0 ? 0.3 : 0) * shock * shock;
      log += 0.01 * shock;
      text.append(100 * StrictMath.exp(log)).append('\n');
    }
    return text.toString();
  }

  private static String lines(IntFunction<Object> line) {
    return IntStream.range(0, N).mapToObj(t -> line.apply(t) + "\n").collect(Collectors.joining());
  }

  private static Run run(String text, String command) {
    return Run.piping(text.getBytes(UTF_8), (Object[]) command.split(" "));
  }

  private static JsonObject json(String text, String command) {
    Run run = run(text, command + " --format json");
    assertThat(run.exit()).as(command + ": " + run.err()).isZero();
    return run.json();
  }

  private static double number(JsonObject report, String test, String key) {
    return report.getAsJsonObject("tests").getAsJsonObject(test).get(key).getAsDouble();
  }

  private static List<String> traits(JsonObject report) {
    return report.getAsJsonArray("traits").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  private static List<String> commands(JsonObject report) {
    return report.getAsJsonArray("suggestions").asList().stream()
        .map(suggestion -> suggestion.getAsJsonObject().get("command").getAsString())
        .toList();
  }

  /**
   * From statsmodels 0.13.5: adfuller(x, 3, autolag=None), kpss(x, nlags=3), acorr_ljungbox(x, [3])
   * and jarque_bera(x).
   */
  @Test
  void givenLagsReachEveryTest() {
    JsonObject report = json(lines(t -> LEVEL[t]), "diagnose - --lags 3");
    assertThat(number(report, "adf", "statistic")).isCloseTo(-8.7186002963, within(1e-8));
    assertThat(number(report, "kpss", "statistic")).isCloseTo(0.1740225013, within(1e-8));
    assertThat(number(report, "ljungBox", "statistic")).isCloseTo(405.0695547205, within(1e-8));
    assertThat(number(report, "jarqueBera", "pValue")).isCloseTo(0.1523411530, within(1e-8));
    assertThat(traits(report)).containsExactly("autocorrelation");
    assertThat(commands(report)).startsWith("aleator estimate ou -");
  }

  @Test
  @Tag("slow")
  void pricesWithClustersGetGarchOnTheirReturns() {
    JsonObject report = json(clusteredPrices(), "diagnose -");
    assertThat(traits(report)).contains("unit root");
    assertThat(commands(report))
        .anyMatch(command -> command.startsWith("aleator estimate gjr-garch - --returns"));
  }

  @Test
  @Tag("slow")
  void noiseGetsNoModelAndAShiftIsPlaced() {
    assertThat(run(lines(t -> NOISE[t]), "diagnose -").out())
        .contains("suggest no time-series model");
    assertThat(run(lines(t -> NOISE[t] + (t < 400 ? 0 : 2)), "estimate change-points -")
            .out())
        .contains("changes: [401]");
  }

  @Test
  void columnsAreTestedTogetherAndTheirNamesAreQuoted() {
    JsonObject report = json(
        "leader,it's $HOME\n" + lines(t -> WALK[t] + "," + (WALK[Math.max(0, t - 1)] + NOISE[t])),
        "diagnose - --rows 2:");
    assertThat(traits(report)).containsExactly("cointegration", "causality");
    assertThat(number(report, "granger1To2", "pValue")).isLessThan(1e-6);
    assertThat(number(report, "granger2To1", "pValue")).isGreaterThan(0.01);
    assertThat(commands(report.getAsJsonArray("columns").get(1).getAsJsonObject()))
        .isNotEmpty()
        .allMatch(command -> command.contains(" - --column 'it'\\''s $HOME' --rows 2:"));
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    for (String[] fault : new String[][] {
      {"3\n1\n4\n1\n5\n", "", "at least 30 values"},
      {lines(t -> 2.5), " --column 1", "is constant"},
      {lines(t -> t == 9 ? "NA" : NOISE[t]), "", "missing on line 10"},
      {lines(t -> WALK[t] + "," + 3 * WALK[t]), "", "collinear"},
      {"a,b\n" + lines(t -> WALK[t] + ",7"), "", "in b, "},
      {lines(t -> NOISE[t]), " --lags 400", "use fewer lags"}
    }) {
      Run run = run(fault[0], "diagnose -" + fault[1]);
      assertThat(run.exit()).as(fault[2]).isEqualTo(2);
      assertThat(run.err()).contains(fault[2]).hasLineCount(1);
    }
  }

  @Test
  @Tag("slow")
  void measuresHaveCommandsAndWarnOfLevels() {
    String prices = lines(t -> StrictMath.exp(0.01 * WALK[t]));
    double squares = IntStream.range(1, N)
        .mapToDouble(t -> Math.pow(0.01 * (WALK[t] - WALK[t - 1]), 2))
        .sum();
    assertThat(json(prices, "estimate realised-variance - --returns")
            .get("variance")
            .getAsDouble())
        .isCloseTo(squares, within(1e-12));
    assertThat(run(prices, "estimate tail-index -").err()).contains("pass --returns");
    assertThat(run(prices, "estimate change-points -").err()).contains("false change points");
    JsonObject har = json(lines(t -> 10 + LEVEL[t]), "estimate har - --horizon 3");
    // The standard error of an AR(1) coefficient is about 0.04 here.
    assertThat(har.getAsJsonArray("coefficients").get(0).getAsDouble())
        .isCloseTo(0.7, within(0.16));
    assertThat(har.getAsJsonArray("forecasts")).hasSize(3);
  }

  @Test
  @Tag("slow")
  void everySuggestionRuns(@TempDir Path folder) throws IOException {
    List<String> files = List.of(
        clusteredPrices(),
        lines(t -> StrictMath.exp(0.01 * WALK[t])),
        lines(t -> StrictMath.exp(0.01 * WALK[t] + (t / 50 % 2) * 0.08)),
        lines(t -> 20 + 0.1 * t + LEVEL[t]),
        lines(t -> StrictMath.exp(0.5 * LEVEL[t])),
        lines(t -> 10 + NOISE[t] + (t < 300 ? 0 : 0.5)),
        lines(t -> 100 + Math.pow(NOISE[t], 3)));
    for (String text : files) {
      Path file = Files.writeString(folder.resolve("series.csv"), text);
      for (String option : List.of("", " --log", " --returns")) {
        for (String command : commands(json("", "diagnose " + file + option))) {
          Run run = run("", command.substring("aleator ".length()));
          assertThat(run.exit()).as(command + ": " + run.err()).isZero();
        }
      }
    }
  }
}
