package org.aleator.cli.estimate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Map;
import org.aleator.cli.Run;
import org.aleator.generators.Generators;
import org.aleator.processes.SamplePath;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.volterra.RoughOu;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterCommandsTest {
  /** Runs the command on a path of a catalogue's process, with a column for each component. */
  private static Run estimate(String name, String arguments) {
    StochasticProcess process = Processes.named(name).with(Map.of());
    SamplePath path = process.samplePath(TimeGrid.uniform(4, 300), Generators.of("Pcg64", 1));
    StringBuilder text = new StringBuilder("time," + String.join(",", process.components()));
    for (int t = 0; t <= 300; t++) {
      text.append('\n').append(path.grid().time(t));
      for (int k = 0; k < process.components().size(); k++) {
        text.append(',').append(path.component(k)[t]);
      }
    }
    return Run.piping(
        text.toString().getBytes(UTF_8), (Object[]) ("estimate " + arguments).split(" ", -1));
  }

  private static void assertRecovered(
      JsonObject json, String process, String parameter, double truth) {
    double estimate = json.get(parameter).getAsDouble();
    double error = json.getAsJsonObject("standardErrors").get(parameter).getAsDouble();
    assertThat(estimate).isCloseTo(truth, within(4 * error));
    JsonObject fitted = json.getAsJsonObject("process");
    assertThat(fitted.get("name").getAsString()).isEqualTo(process);
    assertThat(fitted.getAsJsonObject("parameters").get(parameter).getAsDouble())
        .isEqualTo(estimate);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "ckls, diffusion - --model ckls --fix elasticity=1.5 --density shoji-ozaki, volatility, 1.2",
    "cir, diffusion - --model cir --method moments, volatility, 0.1",
    "jacobi, diffusion - --model jacobi --method quasi, volatility, 0.5",
    "ou, diffusion - --model ou --method posterior --draws 400 --seed 1, volatility, 1",
    "heston, heston - --column price --variance variance, correlation, -0.7",
    "heston, heston - --column price, correlation, -0.7",
    "stochastic-volatility, stochastic-volatility - --column return, medianVariance, 1e-4"
  })
  void simulatedProcessIsRecovered(
      String process, String arguments, String parameter, double truth) {
    JsonObject json = estimate(process, arguments + " --format json").json();
    assertRecovered(json, process, parameter, truth);
  }

  /** Each value averages 10 points of the process, with next to no error. */
  @Test
  void roughnessIsRecovered() {
    double[] logs = new RoughOu(-3, 0, -3, 0.1, 0.3)
        .sample(TimeGrid.uniform(300, 3000), Generators.of("Pcg64", 1));
    StringBuilder text = new StringBuilder();
    for (int day = 0; day < 300; day++) {
      text.append(Arrays.stream(logs, 10 * day, 10 * day + 10).map(Math::exp).sum())
          .append('\n');
    }
    Run run = Run.piping(
        text.toString().getBytes(UTF_8),
        "estimate",
        "roughness",
        "-",
        "--returns-per-period",
        "1000000",
        "--format",
        "json");
    assertRecovered(run.json(), "rough-ou", "hurst", 0.3);
  }

  @ParameterizedTest
  @CsvSource({
    "diffusion - --model heston --column price, choose one of",
    "diffusion - --model cev --column price --method moments, --model cir",
    "diffusion - --model cev --column price --seed 1, --method posterior",
    "diffusion - --model cev --column price --density normal, ait-sahalia",
    "heston - --variance variance, --column",
    "heston - --column price --variance variance --dt 1, unit of time",
    "stochastic-volatility - --column price, --returns"
  })
  void mistakeIsRefusedWithItsCure(String arguments, String cure) {
    Run run = estimate("heston", arguments);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cure);
  }
}
