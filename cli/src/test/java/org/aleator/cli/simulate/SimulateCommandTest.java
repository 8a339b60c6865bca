package org.aleator.cli.simulate;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.aleator.cli.Run.aleator;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.aleator.cli.Run;
import org.aleator.cli.plot.PngCharts;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  private static final double[][] FBM = Simulation.of(
          new FractionalBrownianMotion(0.3, 1), TimeGrid.uniform(1, 7), 1)
      .paths(3);

  @TempDir
  Path folder;

  private static Run simulate(String line, Object... more) {
    return aleator(Stream.concat(Stream.of(("simulate " + line).split(" ")), Stream.of(more))
        .toArray());
  }

  private static Run fbm(Object... more) {
    return simulate("fbm --hurst 0.3 --steps 7 --paths 3 --seed 1", more);
  }

  private static void assertHoldsThePaths(DoubleStream numbers) {
    assertThat(numbers.toArray())
        .containsExactly(IntStream.rangeClosed(0, 7)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(i / 7.0, FBM[0][i], FBM[1][i], FBM[2][i]))
            .toArray());
  }

  private static DoubleStream numbers(String text) {
    return Stream.of(text.replace("*10^", "e").replace("*^", "e").split("[\\s,{}\\[\\]]+"))
        .filter(word -> word.matches("-?\\d.*"))
        .mapToDouble(word -> Double.parseDouble(word.replaceAll("[()]", "")));
  }

  @Test
  void aloneItListsEveryProcessWithItsParameters() {
    Run run = aleator("simulate");
    assertThat(run.exit()).isZero();
    Processes.all().forEach(type -> assertThat(run.out()).contains(type.summary()));
    assertThat(run.out()).contains("--hurst 0.7 --volatility 1\n", "--vol-of-vol 0.5");
    assertThat(simulate("heston --help").out()).contains("--mean-variance", "Scheme: quadratic");
  }

  @Test
  void everyProcessRunsOnItsDefaults() {
    for (ProcessType type : Processes.all()) {
      Run run = simulate(type.name() + " --steps 8 --seed 1");
      assertThat(run.err()).isEmpty();
      assertThat(run.out().lines()).hasSize(10);
    }
  }

  @Test
  void csvHoldsTheLibrarysPathsExactlyInAnyLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      String csv = fbm().out();
      assertThat(csv).startsWith("time,path0,path1,path2\n0,0,0,0\n");
      assertHoldsThePaths(numbers(csv));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({"plain, ''", "matlab, 'paths = ['", "mathematica, 'paths = {'"})
  void matrixFormatsLoseNothing(String format, String opening) {
    String text = fbm("--format", format).out();
    assertThat(text).startsWith(opening);
    assertHoldsThePaths(numbers(text));
  }

  @Test
  void npyIsChosenByItsExtension() throws IOException {
    Path file = folder.resolve("paths.npy");
    assertThat(fbm("--output", file).out()).isEmpty();
    byte[] bytes = Files.readAllBytes(file);
    assertThat(bytes).startsWith(0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, 118, 0);
    assertThat(new String(bytes, 10, 118, US_ASCII))
        .startsWith("{'descr': '<f8', 'fortran_order': False, 'shape': (8, 4), }")
        .endsWith(" \n");
    ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(128);
    assertHoldsThePaths(DoubleStream.generate(data::getDouble).limit(data.remaining() / 8));
  }

  @Test
  void printedSeedRepeatsTheRunOnOtherThreads() {
    Run first = simulate("ou --steps 5 --paths 2");
    String seed = first.err().replaceAll("(?s).*--seed (\\d+).*", "$1");
    assertThat(simulate("ou --steps 5 --paths 2 --threads 3 --seed " + seed).out())
        .isEqualTo(first.out());
    assertThat(
            simulate("ou --steps 5 --paths 2 --algorithm Pcg64 --seed " + seed).out())
        .startsWith("time")
        .isNotEqualTo(first.out());
  }

  @Test
  void componentsListsAndNegativeValuesAreUnderstood() {
    assertThat(simulate("heston --correlation -0.3 --component all --paths 2").out())
        .startsWith(
            "time,path0_price,path0_variance,path1_price,path1_variance\n0,100,0.04,100,0.04\n");
    assertThat(simulate("heston --component variance").out()).startsWith("time,path0\n0,0.04\n");
    assertThat(simulate("correlated-bm").out()).startsWith("time,path0_motion1,path0_motion2\n");
    assertThat(simulate("arima --ar -0.5,0.2 --differences 1 --mean 2 --volatility 0 --steps 2")
            .out())
        .isEqualTo("time,path0\n0,0\n0.5,2\n1,4\n");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      fbm --hurst NaN                        | hurst must lie in (0, 1), but was NaN
      fbm --hurst 0,7                        | a number such as 0.5
      gbm --volatility -0.2                  | volatility must be finite and at least 0
      heston --vol-of-vol -1                 | vol-of-vol must
      gbm --horizon NaN                      | horizon must
      gbm --horizon 30d                      | is not a number
      gbm --volatility 2f                    | a number such as 0.5
      gbm --steps 1e6                        | not a whole number
      gbm --steps 0                          | steps must
      gbm --paths 0                          | paths must
      gbm --steps 10000000 --paths 10000000  | MB of memory
      gbm --hurst 0.7                        | --hurst
      gbm --component variance               | choose price or all
      gbm --drift 1e4 --seed 1               | reached Infinity
      gbm --plot paths.jpg                   | must end in .png
      gbm --output no/such/folder.csv        | does not exist
      gbm --algorithm Dice                   | Dice
      arima --ar 0.5,,0.1                    | parted by commas
      brownian                               | brownian
      """)
  void badInputGetsOneSentenceAndNoData(String line, String message) {
    Run run = simulate(line);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void requestBeyondTheComputerIsOfferedNoHeap() {
    assertThat(simulate("gbm --steps 10000000 --paths 10000000").err())
        .endsWith("; add --by-path, or ask for less" + System.lineSeparator());
  }

  @Test
  void failedRunLeavesAnOldFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("paths.csv"), "old");
    assertThat(simulate("gbm --drift 1e4 --output", file).exit()).isEqualTo(2);
    assertThat(file).hasContent("old");
  }

  @Test
  void plotDrawsThePathsAndRedirectedOutputStillGetsTheData() throws IOException {
    Path file = folder.resolve("paths.png");
    Run run = fbm("--plot", file);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).startsWith("time,path0").isEqualTo(fbm().out());
    BufferedImage image = ImageIO.read(file.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(Arrays.stream(pixels)
            .filter(rgb -> (rgb & 0xff) - (rgb >> 16 & 0xff) > 80)
            .count())
        .as("blue pixels")
        .isGreaterThan(500);
  }

  @Test
  void thinningKeepsEverySpikeAndBothEnds() {
    double[] values = new double[100_001];
    values[12_345] = 7;
    values[12_346] = -3;
    double[][] line = PngCharts.thinned(TimeGrid.uniform(1, 100_000)::time, values);
    assertThat(line[0]).hasSizeLessThan(4000).isSorted().startsWith(0).endsWith(1);
    assertThat(line[1]).contains(7, -3);
  }
}
