package org.aleator.cli.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.aleator.cli.Main;
import org.aleator.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reader that leaves early, as {@code head} does, must not turn a failure into exit code 0. */
class ClosedPipeTest {
  @ParameterizedTest
  @ValueSource(strings = {"test quick - --format=json", "test sts - --non-overlapping-m=12"})
  void failedDataStillFails(String line) {
    assertThat(exit(new byte[2000], line)).isEqualTo(1);
  }

  @Test
  void runWithoutAVerdictIsStillAnError() {
    assertThat(exit("hello".getBytes(UTF_8), "results -")).isEqualTo(2);
  }

  private static int exit(byte[] input, String line) {
    OutputStream closed = new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        throw new IOException("Broken pipe");
      }
    };
    return Main.run(
        new Terminal(
            new ByteArrayInputStream(input), closed, OutputStream.nullOutputStream(), Map.of()),
        line.split(" ", -1));
  }
}
