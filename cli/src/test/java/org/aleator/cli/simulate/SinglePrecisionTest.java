package org.aleator.cli.simulate;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.aleator.cli.Run.aleator;
import static org.aleator.cli.Run.piping;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.cli.Run;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SinglePrecisionTest {
  private static Object[] arguments(String line, Object... more) {
    return Stream.of(
            ("simulate " + line).split(" "), more, "--precision single --seed 1".split(" "))
        .flatMap(Stream::of)
        .toArray();
  }

  private static Simulation library(ProcessType type) {
    return Simulation.of(type.with(Map.of()), TimeGrid.uniform(1, 3), 1);
  }

  @Test
  void everyProcessGivesItsDoublePathRoundedOnceAtItsExactTimes() {
    for (ProcessType type : Processes.all()) {
      Simulation simulation = library(type);
      SamplePath path = simulation.path(0);
      List<String> rows = aleator(arguments(type.name() + " --steps 3 --component all"))
          .out()
          .lines()
          .skip(1)
          .toList();
      assertThat(rows).as(type.name()).hasSize(4);
      for (int point = 0; point < rows.size(); point++) {
        String[] cells = rows.get(point).split(",", -1);
        assertThat(cells).hasSize(1 + simulation.process().components().size());
        assertThat(Double.parseDouble(cells[0])).isEqualTo(point / 3.0);
        for (int k = 1; k < cells.length; k++) {
          assertThat(Float.parseFloat(cells[k])).as(type.name()).isEqualTo((float)
              path.component(k - 1)[point]);
        }
      }
    }
  }

  /** NumPy 2.4.6 prints {@code np.float32(1 / 3)} as 0.33333334, and 2/3 as 0.6666667. */
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      csv         | 0.3333333333333333,0.6666667
      plain       | 0.33333334  0.6666667
      matlab      | 0.33333334  0.6666667
      mathematica | 0.333333340, 0.666666700}
      """)
  void textHasTheFewestDigits(String format, String row) {
    Run run = aleator(arguments("bm --drift 2 --volatility 0 --steps 3 --format " + format));
    assertThat(run.out()).containsPattern("\\Q" + row + "\\E(?!\\d)");
  }

  @Test
  void npyHoldsFloats(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("paths.npy");
    Run run = aleator(arguments("gbm --steps 3 --paths 2 --by-path --output", file));
    assertThat(run.err()).isEmpty();
    byte[] bytes = Files.readAllBytes(file);
    assertThat(new String(bytes, 10, 118, US_ASCII)).contains("'<f4'", "(2, 5)");
    assertThat(bytes).hasSize(128 + 2 * 5 * Float.BYTES);
    float[] row = new float[5];
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .position(148)
        .asFloatBuffer()
        .get(row);
    assertThat(row).startsWith(1f).endsWith(library(Processes.named("gbm")).floatPaths(2)[1]);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      bm --start 1e39                                 | the value of path 0 reached 1.0E39 at time 0.0, beyond
      bm --times - --format npy                       | 1.0 and 1.00000001 would be written as the same float
      bm --times - --format matlab                    | would be written as the same float
      bm --horizon 1e-50 --format plain               | would be written as the same float
      bm --horizon 1e39 --format plain                | the time 1.0E39 is beyond
      bm --by-path --paths 16777217 --format npy      | floats can number 16777216 paths
      """)
  void whatFloatsCannotHoldIsRefused(String line, String cause) {
    Run run = piping("1\n1.00000001\n".getBytes(US_ASCII), arguments(line));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause, "--precision double");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void csvKeepsCloseTimesApart() {
    Run run =
        piping("1\n1.00000001\n".getBytes(US_ASCII), arguments("bm --volatility 0 --times -"));
    assertThat(run.out()).isEqualTo("time,path0\n0,0\n1,0\n1.00000001,0\n");
  }
}
