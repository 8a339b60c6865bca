package org.aleator.cli.estimate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.aleator.cli.Run;
import org.aleator.processes.jump.Hawkes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelihoodCommandsTest {
  private static Run run(byte[] input, String arguments) {
    return Run.piping(input, (Object[]) arguments.split(" ", -1));
  }

  private static byte[] simulate(String arguments) {
    return run(new byte[0], "simulate " + arguments + " --steps 500 --seed 1").bytes();
  }

  private static double first(JsonElement value) {
    return value.isJsonArray() ? first(value.getAsJsonArray().get(0)) : value.getAsDouble();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      garch --arch 0.2 --garch 0.7          | garch               | arch             | 0.2  | continued-garch
      continued-garch --degrees-of-freedom 5 | gjr --errors t      | degreesOfFreedom | 5    | continued-garch
      egarch --magnitude 0.4                | egarch              | magnitude        | 0.4  | continued-egarch
      arima --ar 0.6 --differences 1        | arima --order 1,1,0 | ar               | 0.6  | continued-arima
      merton --intensity 40                 | merton              | intensity        | 40   | merton
      hidden-markov                         | hidden-markov       | transitions      | 0.98 | hidden-markov
      """)
  void simulatedParameterComesBackWithItsProcess(
      String source, String model, String key, double truth, String process) {
    JsonObject json =
        run(simulate(source), "estimate " + model + " - --format json").json();
    double error = first(json.getAsJsonObject("standardErrors").get(key));
    assertThat(error).isLessThan(truth / 2);
    assertThat(first(json.get(key))).isCloseTo(truth, within(4 * error));
    assertThat(json.get("converged").getAsBoolean()).isTrue();
    assertThat(json.getAsJsonObject("process").get("name").getAsString()).isEqualTo(process);
    assertThat(json.getAsJsonObject("process").getAsJsonObject("parameters").get(key))
        .isEqualTo(json.get(key));
  }

  @Test
  void pricesNameTheOptionThatTakesReturns() {
    byte[] prices = simulate("gbm");
    Run mistake = run(prices, "estimate garch -");
    assertThat(mistake.exit()).isEqualTo(2);
    assertThat(mistake.err()).contains("prices", "--returns");
    assertThat(run(prices, "estimate garch - --returns").out())
        .contains("500 values", "log-likelihood");
  }

  @Test
  void eventTimesAreTheFirstColumn() {
    byte[] times = Arrays.stream(new Hawkes(2, 3, 5).events(100, new Random(1)).times())
        .mapToObj(time -> time + ",buy")
        .collect(Collectors.joining("\n", "time,side\n", "\n"))
        .getBytes(UTF_8);
    JsonObject json =
        run(times, "estimate hawkes - --from 0 --to 100 --format json").json();
    assertThat(json.get("decay").getAsDouble())
        .isCloseTo(
            5, within(4 * json.getAsJsonObject("standardErrors").get("decay").getAsDouble()));
    assertThat(run(times, "estimate hawkes - --to 100").err()).contains("give both");
    assertThat(run("side,time\nbuy,1\nsell,2.5\n".getBytes(UTF_8), "estimate hawkes -")
            .err())
        .contains("first column", "--column");
  }

  @Test
  void regimesAreWrittenBesideTheValues(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("regimes.csv");
    Run.piping(simulate("hidden-markov"), "estimate", "hmm", "-", "--regimes", file);
    assertThat(Files.readAllLines(file)).hasSize(502).startsWith("value,state,chance0,chance1");
  }

  @Test
  void ridgeTakesTheFirstColumnAsTheSeries() {
    byte[] columns = simulate("garch --paths 3");
    JsonObject json = run(columns, "estimate ridge-garch - --format json").json();
    assertThat(json.get("column").getAsString()).isEqualTo("path0");
    assertThat(json.get("predictors")).hasToString("[\"path1\",\"path2\"]");
    assertThat(json.has("process")).isFalse();
    assertThat(run(columns, "estimate ridge-garch - --column path1").err())
        .contains("at least one predictor");
  }
}
