package org.aleator.cli.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.cli.Run.aleator;
import static org.aleator.cli.Run.piping;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aleator.cli.Run;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected paths are those that the library gives for the same seed. */
class TimesAndLayoutTest {
  private static Simulation library(String process, TimeGrid grid) {
    return Simulation.of(Processes.named(process).with(Map.of()), grid, 1);
  }

  private static Object[] arguments(String line) {
    return ("simulate " + line + " --seed 1").split(" ");
  }

  private static double[] numbers(String line) {
    return Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void rowsOfPathsStayInOrderAcrossBatches() {
    List<String> lines = aleator(arguments("gbm --steps 2 --paths 20000 --by-path --threads 2"))
        .out()
        .lines()
        .toList();
    assertThat(lines).hasSize(20_001).startsWith("path,0.0,0.5,1.0");
    double[][] paths = library("gbm", TimeGrid.uniform(1, 2)).paths(20_000);
    for (int i = 0; i < paths.length; i += 91) {
      assertThat(numbers(lines.get(i + 1)))
          .containsExactly(i, paths[i][0], paths[i][1], paths[i][2]);
    }
  }

  @Test
  void rowHoldsEachComponentInTurn() {
    List<String> lines = aleator(
            arguments("heston --steps 1 --horizon 0.1 --paths 2 --by-path --component all"))
        .out()
        .lines()
        .toList();
    assertThat(lines.get(0)).isEqualTo("path,price_0.0,price_0.1,variance_0.0,variance_0.1");
    SamplePath path = library("heston", TimeGrid.uniform(0.1, 1)).path(1);
    assertThat(numbers(lines.get(2)))
        .containsExactly(Stream.of(new double[] {1}, path.component(0), path.component(1))
            .flatMapToDouble(DoubleStream::of)
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0\n0.1\n0.25\n2\n", "time\r\n0.1\r\n0.25\r\n2", "t;note\n0,1;a\n0,25;b\n2;c\n"})
  void timesComeFromAFileAndStartAtZero(String file) {
    Run run = piping(file.getBytes(UTF_8), arguments("ou --times - --by-path"));
    List<String> lines = run.out().lines().toList();
    assertThat(lines.get(0)).isEqualTo("path,0.0,0.1,0.25,2.0");
    assertThat(numbers(lines.get(1)))
        .endsWith(library("ou", TimeGrid.of(0, 0.1, 0.25, 2)).path(0).values());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
          ou --times -            | 0.5/0.2/1   | 0.2 followed 0.5
          ou --times -            | -1/1/2      | -1.0 followed 0.0
          ou --times -            | 0.5/x/1/2   | line 2
          ou --times - --steps 3  | 0.5/1       | leave out --steps
          fbm --times -           | 0.5/0.7/2   | needs equal time steps
          ou --decimal comma      | 1           | for the file of --times
          ou --by-path --paths 0  | 1           | paths must
          ou --paths 200000000    | 1           | add --by-path
          """)
  void badRequestNamesItsCauseAndWritesNothing(String line, String times, String cause) {
    Run run = piping(times.replace('/', '\n').getBytes(UTF_8), arguments(line));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void stepThatIsTooLongForHestonGetsAWarning() {
    assertThat(aleator(arguments("heston --steps 4 --vol-of-vol 3")).err())
        .contains("warning: a step of 0.250 is too long");
    assertThat(aleator(arguments("heston")).err()).isEmpty();
  }
}
