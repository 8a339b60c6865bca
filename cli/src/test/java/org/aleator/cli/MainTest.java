package org.aleator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.aleator.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @Test
  void noCommandShowsTheCommandsAndIsBadUsage() {
    Run run = Run.aleator();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Usage: aleator", "random", "serve");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void completionKnowsEachCommandAndProcess() {
    assertThat(Run.aleator("completion").out())
        .contains("derive-key", "heston", "--vol-of-vol", "--rebate", "--undiscounted-price");
  }

  @Test
  void unknownOptionIsOneLineWithNoControlCharacter() {
    Run run = Run.aleator("random", "--\u001b[2Jbites");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("--?[2Jbites", "'aleator random --help'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "1000000"})
  void fullDiskIsReportedOnce(String bytes) {
    OutputStream full = new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        throw new IOException("No space left on device");
      }
    };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), full, err, Map.of());
    assertThat(Main.run(terminal, "random", "--seed", "1", "--bytes", bytes)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("No space left on device");
  }
}
