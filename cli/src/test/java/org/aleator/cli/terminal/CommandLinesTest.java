package org.aleator.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class CommandLinesTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int failWithLongReport(String writeError) {
    OutputStream out = new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        throw new IOException(writeError);
      }
    };
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, Map.of());
    Callable<Integer> command = () -> {
      ReportFormat.printJson(terminal, Collections.nCopies(20_000, "failed"));
      return Failure.TEST_FAILED;
    };
    return CommandLines.run(
        () -> new CommandLine(CommandSpec.wrapWithoutInspection(command)), terminal);
  }

  @Test
  void verdictOutlastsAReaderThatLeaves() {
    assertThat(failWithLongReport("Broken pipe")).isEqualTo(1);
    assertThat(err.size()).isZero();
  }

  @Test
  void reportLostToAFullDiskIsAnError() {
    assertThat(failWithLongReport("No space left on device")).isEqualTo(2);
  }
}
