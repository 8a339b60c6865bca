package org.aleator.learning.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private static final Path MODEL =
      Project.root().resolve("learning/src/test/resources/format-1.model");

  @TempDir
  Path folder;

  private static Outcome run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, Map.of());
    int exit =
        Main.run(terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outcome(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static JsonObject json(Outcome outcome) {
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return JsonParser.parseString(outcome.out()).getAsJsonObject();
  }

  @Test
  void settingsAreInPlaceBeforeAnyDjlClassLoads() {
    Outcome outcome = Outcome.ofJava(
        "-verbose:class",
        "-XX:TieredStopAtLevel=1",
        "-cp",
        Outcome.classPath(),
        Main.class.getName(),
        "train",
        folder.resolve("model").toString(),
        "--steps",
        "1",
        "--width",
        "2");
    assertThat(outcome.err()).contains("step 1 of 1 saved");
    // NativeCache first loads once the offline settings are made.
    assertThat(outcome.out().indexOf("learning.NativeCache"))
        .isPositive()
        .isLessThan(outcome.out().indexOf(" ai.djl."));
  }

  @Test
  void missingNativeCodeIsNamedAndNotDownloaded() {
    String classPath = Arrays.stream(Outcome.classPath().split(File.pathSeparator))
        .filter(entry -> !entry.contains("pytorch-native"))
        .collect(Collectors.joining(File.pathSeparator));

    Outcome outcome = Outcome.ofJava(
        "-XX:TieredStopAtLevel=1",
        "--enable-native-access=ALL-UNNAMED",
        "-cp",
        classPath,
        Main.class.getName(),
        "evaluate",
        MODEL.toString());

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("Offline mode", "pytorch-native-cpu").hasLineCount(1);
  }

  @Test
  void evaluationWritesWhatItScored() throws IOException {
    Path csv = folder.resolve("fits.csv");
    Path plot = folder.resolve("fits.png");
    JsonObject rmse = json(run(
            "evaluate", MODEL, "--paths", 20, "--csv", csv, "--plot", plot, "--format", "json"))
        .getAsJsonObject("rmse");
    double squares = Files.readAllLines(csv).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .mapToDouble(
            cells -> Math.pow(Double.parseDouble(cells[0]) - Double.parseDouble(cells[2]), 2))
        .sum();
    assertThat(rmse.getAsJsonObject("lstm").get("hurst").getAsDouble())
        .isCloseTo(Math.sqrt(squares / 20), within(1e-5));
    assertThat(rmse.getAsJsonObject("classical").get("hurst").getAsDouble()).isLessThan(0.04);
    assertThat(ImageIO.read(plot.toFile()).getWidth()).isEqualTo(840);
  }

  @Test
  void predictionIsInTheUnitOfTheTimeColumn() throws IOException {
    double[] path = new FractionalOrnsteinUhlenbeck(0, 5, 2.8, 1, 0.6)
        .sample(TimeGrid.uniform(15.99, 1599), new Random(1));
    Path file = Files.write(
        folder.resolve("path.csv"),
        IntStream.range(0, 1600).mapToObj(t -> t + "," + path[t]).toList());
    JsonObject perRow = json(run("predict", MODEL, file, "--format", "json"));
    JsonObject perUnit = json(run("predict", MODEL, file, "--dt", 0.01, "--format", "json"));
    assertThat(100 * perRow.getAsJsonObject("lstm").get("theta").getAsDouble())
        .isCloseTo(perUnit.getAsJsonObject("lstm").get("theta").getAsDouble(), within(1e-9));
    assertThat(perUnit.getAsJsonObject("classical").get("hurst").getAsDouble())
        .isCloseTo(0.6, within(0.07));
  }

  @Test
  void modelIsNotOverwrittenByItsOwnReport() throws IOException {
    Path model = Files.copy(MODEL, folder.resolve("model"));
    assertThat(run("evaluate", model, "--csv", model).exit()).isEqualTo(2);
    assertThat(model).hasSameBinaryContentAs(MODEL);
  }

  @Test
  void plotIsNoPage() {
    Outcome outcome = run("evaluate", MODEL, "--plot", folder.resolve("fits.html"));

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("ends in .png");
  }

  @Test
  void plotDoesNotOverwriteTheTable() {
    Outcome outcome =
        run("evaluate", MODEL, "--csv", folder.resolve("fits"), "--plot", folder.resolve("./fits"));

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("its own file");
  }
}
