package org.aleator.cli.simulate;

import static org.aleator.processes.catalogue.EveryParameterType.TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.cli.terminal.Failure;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.EveryParameterType;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ProcessOptionsTest {
  private static CommandSpec command(ProcessType type) {
    CommandSpec command = CommandSpec.create();
    ProcessOptions.addTo(command, type);
    return command;
  }

  private static StochasticProcess parse(ProcessType type, String line) {
    CommandSpec command = command(type);
    new CommandLine(command).parseArgs(line.replace("\"", "").split(" ", -1));
    return ProcessOptions.create(command, type);
  }

  private static String help(ProcessType type, String option) {
    return command(type).findOption(option).description()[0];
  }

  @Test
  void everyTypeOfParameterIsAnOption() {
    String line = "--centred --rounding half-even --loadings -1,0,1;0,1,0 --second-vol-of-vol 2";
    assertThat(parse(TYPE, line))
        .isEqualTo(new EveryParameterType(
            RoundingMode.HALF_EVEN,
            true,
            List.of(List.of(-1.0, 0.0, 1.0), List.of(0.0, 1.0, 0.0)),
            new Heston(100, 0.05, 0.04, 1.5, 0.04, 2, -0.7)));
  }

  @Test
  void listedDefaultsCanBeTypedBack() {
    Stream.concat(Stream.of(TYPE), Processes.all().stream()).forEach(type -> {
      String line = type.typedParameters().stream()
          .map(ProcessOptions::withDefault)
          .collect(Collectors.joining(" "));
      assertThat(parse(type, line)).isEqualTo(type.with(Map.of()));
    });
  }

  @Test
  void helpStatesTheBounds() {
    assertThat(help(Processes.named("fbm"), "--hurst"))
        .isEqualTo("Must be in (0, 1). Default: 0.7.");
    assertThat(help(Processes.named("kou"), "--up-rate"))
        .isEqualTo("Must be above 1. Default: 10.");
    assertThat(help(Processes.named("bm"), "--drift")).isEqualTo("Default: 0.");
    assertThat(help(TYPE, "--loadings"))
        .isEqualTo("Each must be in [-1, 1]. Default: \"1,0;0.5,1\".");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      --rounding sideways       | rounding must be one of up, down,
      --centred yes             | centred must be one of false, true, but was yes
      --loadings 1,0;1          | loadings must be a matrix of equally long rows
      --loadings 1,x            | --loadings takes rows of numbers
      --second-mean-variance -1 | second-mean-variance must lie in [0, Infinity), but was -1
      """)
  void badValueIsRefusedByItsOptionsName(String line, String message) {
    assertThatThrownBy(() -> parse(TYPE, line))
        .isInstanceOf(Failure.class)
        .hasMessageContaining(message);
  }
}
