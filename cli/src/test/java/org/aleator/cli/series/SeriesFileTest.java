package org.aleator.cli.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SeriesFileTest {
  private static String lines(IntFunction<String> line) {
    return IntStream.range(0, 40).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static String value(int i) {
    return i * i % 17 + ".5";
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        arguments(lines(i -> value(i) + "," + value(i + 3)), "with --column", "--column 2"),
        arguments(
            lines(i -> i % 3 == 0 ? "984" : "1." + (100 + i * i % 17)),
            "pass --decimal point or --decimal comma",
            "--decimal comma"),
        arguments(lines(i -> i == 2 ? "start" : value(i)), "pass --skip 3", "--skip 3"),
        arguments(lines(i -> i == 9 ? "NA" : value(i)), "pass --skip-missing to", "--skip-missing"),
        arguments(lines(i -> i * i + "," + value(i)), "pass --ignore-times to", "--ignore-times"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void refusalAdvisesTheFlagThatSettlesIt(String text, String advice, String flag) {
    Run refused = Run.piping(text.getBytes(UTF_8), "estimate", "hurst", "-");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(advice).hasLineCount(1);
    Run read = Run.piping(text.getBytes(UTF_8), (Object[]) ("estimate hurst - " + flag).split(" "));
    assertThat(read.exit()).as(read.err()).isZero();
  }
}
