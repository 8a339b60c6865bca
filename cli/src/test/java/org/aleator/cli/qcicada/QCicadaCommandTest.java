package org.aleator.cli.qcicada;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.aleator.cli.Main;
import org.aleator.cli.Run;
import org.aleator.cli.terminal.Terminal;
import org.aleator.testing.qcicada.Fault;
import org.aleator.testing.qcicada.SimulatedQCicada;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QCicadaCommandTest {
  private SimulatedQCicada unit;

  @BeforeEach
  void plugIn() throws IOException {
    unit = SimulatedQCicada.plugIn();
  }

  @AfterEach
  void unplug() {
    if (unit != null) {
      unit.close();
    }
  }

  private Run qcicada(String words, Object... more) {
    List<Object> line = new ArrayList<>(List.of(("qcicada " + words).split(" ")));
    line.addAll(List.of(more));
    line.addAll(List.of("--port", unit.port(), "--timeout", "60s"));
    return Run.aleator(line.toArray());
  }

  @Test
  void listProbesOnlyWhenAsked() {
    assertThat(qcicada("list --format json").json().keySet())
        .containsExactly("formatVersion", "ports");
    assertThat(unit.requests()).isZero();
    assertThat(qcicada("list --probe").out()).contains(unit.port(), ": QCicada " + unit.serial());
  }

  @Test
  void infoShowsTheKeyOnlyIfTheFirmwareHasOne() {
    JsonObject info = qcicada("info --format json").json();
    assertThat(info.get("serial").getAsString()).isEqualTo(unit.serial());
    assertThat(info.get("deviceKey").getAsString()).isEqualTo(unit.device().hex());
    unit.firmware(5, 9);
    assertThat(qcicada("info").out()).contains("firmware      5.9\n", "device-key    none\n");
  }

  @ParameterizedTest
  @CsvSource({"reset", "reboot"})
  void statusFailsUntilTheFaultIsCleared(String cure) {
    unit.flags(0x41);
    Run faulty = qcicada("status");
    assertThat(faulty.exit()).isEqualTo(3);
    assertThat(faulty.out()).contains("initialised, repetition-count-failed");
    assertThat(qcicada(cure).exit()).isZero();
    assertThat(qcicada("status").exit()).isZero();
  }

  @Test
  void closedPipeDoesNotHideAFault() {
    unit.flags(0x41);
    OutputStream closed = new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        throw new IOException("Broken pipe");
      }
    };
    Terminal terminal = new Terminal(
        InputStream.nullInputStream(), closed, OutputStream.nullOutputStream(), Map.of());
    assertThat(Main.run(terminal, "qcicada", "status", "--port", unit.port(), "--timeout", "60s"))
        .isEqualTo(3);
  }

  @Test
  void statsShowsTheCounters() {
    unit.flags(0x81);
    JsonObject stats = qcicada("stats --format json").json();
    assertThat(stats.get("adaptiveProportionFailures").getAsInt()).isOne();
    assertThat(stats.get("bitsPerSecond").getAsInt()).isEqualTo(100_696);
  }

  @Test
  void configWritesEveryFieldAndOnlyWhenOneChanges() {
    assertThat(qcicada("config").out()).contains("output-mode         conditioned\n");
    assertThat(unit.requests(0x08)).isZero();
    Run run = qcicada("config --output-mode raw-noise --led-level 12.5 --sample-bits 3"
        + " --hash-input-bytes 200 --block-size 4096 --calibration-target 1000"
        + " --off start-up-test,bit-count-test --on generate-after-failure");
    assertThat(HexFormat.of().formatHex(unit.config())).isEqualTo("01000048412e03c80010e803");
    assertThat(run.err()).contains("QCicadaQRNG refuses");
  }

  @Test
  void theCommandThatARefusalNamesMendsTheUnit() {
    unit.config(0, 1);
    unit.config(5, 0x22);
    Run refused = qcicada("verify --ca-key", unit.authority().hex());
    assertThat(refused.exit()).isEqualTo(3);
    String cure = refused.err().replaceAll("(?s).*'aleator (.*)'.*", "$1");
    assertThat(Run.aleator((Object[]) cure.split(" ")).exit()).isZero();
    assertThat(qcicada("verify --ca-key", unit.authority().hex()).out())
        .contains("CA-certified key", "verified-bytes  12800");
  }

  @Test
  void readWantsTrustAndShowsHowToPin() {
    Run refused = qcicada("read --bytes 8");
    assertThat(refused.exit()).isEqualTo(3);
    assertThat(refused.bytes()).isEmpty();
    assertThat(refused.err()).contains("--device-key " + unit.device().hex());
    assertThat(
            qcicada("read --bytes 3000 --hex --device-key", unit.device().hex()).out())
        .matches("[0-9a-f]{6000}\n");
    assertThat(unit.requests(0x51)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"one-shot", "continuous"})
  void uncheckedReadsWarnOfARawMode(String method) {
    unit.config(0, 2);
    Run run = qcicada("read --bytes 5000 --method", method);
    assertThat(run.bytes()).hasSize(5000);
    assertThat(run.err()).contains("raw-samples mode");
    assertThat(run.exit()).isZero();
    assertThat(unit.streaming()).isFalse();
  }

  @Test
  void failedReadKeepsTheOldFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sample.bin");
    assertThat(qcicada("read --unauthenticated --bytes 100 --output", file).exit())
        .isZero();
    byte[] first = Files.readAllBytes(file);
    unit.fault(Fault.ALTERED_DATA);
    assertThat(qcicada("read --unauthenticated --bytes 200 --output", file).exit())
        .isEqualTo(3);
    assertThat(file).hasSize(100).hasBinaryContent(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "config --led-level 101 | --led-level must lie in [0, 100]",
        "config --block-size 65536 | --block-size must lie in [0, 65535]",
        "config --output-mode raw | must be one of conditioned, raw-noise, raw-samples",
        "config --on bit-count-test --off bit-count-test | given to both",
        "config --secure --off bit-count-test | --secure contradicts",
        "read --bytes -1 | --bytes must be at least 0",
        "read --output sample.bin | add --bytes",
        "read --method one-shot --unauthenticated | checks no signature",
        "verify --ca-key absent.pem | --ca-key (or aleator.qcicada.caKey) must be a P-256",
        "verify --unauthenticated --device-key= | --device-key is empty",
        "info --serial x | --serial (or aleator.qcicada.serial) must be"
      })
  void badUsageIsRefusedBeforeTheUnitIsTouched(String words, String message) {
    Run run = qcicada(words);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(unit.requests()).isZero();
  }
}
