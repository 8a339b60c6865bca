package org.aleator.devices.qcicada;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.aleator.devices.qcicada.Config.Output;
import org.aleator.devices.qcicada.Config.Switch;
import org.aleator.testing.qcicada.Fault;
import org.aleator.testing.qcicada.Signer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QCicadaTest extends WithUnit {
  private QCicada driver;

  @BeforeEach
  void open() throws IOException {
    driver = QCicada.open(settings);
  }

  @AfterEach
  void close() {
    if (driver != null) {
      driver.close();
    }
  }

  private static long distinctValues(byte[] bytes) {
    return IntStream.range(0, bytes.length).map(i -> bytes[i]).distinct().count();
  }

  @Test
  void reportsIdentityStatusAndStatistics() throws IOException {
    assertThat(driver.info())
        .isEqualTo(new Info(
            unit.serial(), "CICADA-QRNG-1.1", new Info.Version(5, 14), new Info.Version(1, 12)));
    assertThat(driver).hasToString("QCicada " + unit.serial() + " on " + unit.port());
    assertThat(driver.status()).isEqualTo(new Status(Set.of(Status.Flag.INITIALISED), 13_440));
    driver.read(100);
    unit.flags(0x41);
    assertThat(driver.statistics()).isEqualTo(new Statistics(100, 1, 0, 0, 100_696, 2047, 45.5f));
    assertThat(driver.status().faults()).containsExactly(Status.Flag.REPETITION_COUNT_FAILED);
  }

  @Test
  void writesEveryConfigurationField() throws IOException {
    Set<Switch> switches = Set.of(Switch.AUTO_CALIBRATION, Switch.GENERATE_AFTER_FAILURE);
    Config config = new Config(Output.RAW_SAMPLES, 12.5f, switches, 3, 200, 4096, 0xfedc);
    driver.configure(config);
    assertThat(HexFormat.of().formatHex(unit.config())).isEqualTo("02000048412203c80010dcfe");
    assertThat(driver.config()).isEqualTo(config);
  }

  @Test
  void refusedAndIgnoredConfigurationsAreErrors() throws IOException {
    assertThatThrownBy(
            () -> driver.configure(new Config(Output.CONDITIONED, 0, Set.of(), 0, 0, 0, 0)))
        .hasMessageContaining("refused the configuration");
    unit.fault(Fault.IGNORES_CONFIG);
    Config raw = driver.config().withOutput(Output.RAW_NOISE);
    assertThatThrownBy(() -> driver.configure(raw)).hasMessageContaining("now reports another");
  }

  @Test
  void eachModeDeliversItsOwnDataAndNoneOfThePreviousMode() throws IOException {
    driver.configure(driver.config().withOutput(Output.RAW_NOISE));
    assertThat(distinctValues(driver.read(5000))).isEqualTo(64);
    driver.configure(driver.config().withOutput(Output.RAW_SAMPLES));
    assertThat(distinctValues(driver.read(5000))).isEqualTo(16);
    driver.configure(driver.config().secured());
    assertThat(distinctValues(driver.read(5000))).isEqualTo(256);
  }

  @Test
  void readsOfAnySizeRespectTheReadyCount() throws IOException {
    unit.pace(400_000);
    for (int size : new int[] {0, 1, 1279, 1280, 1281, 13_441, 70_000}) {
      long before = driver.statistics().bytesGenerated();
      assertThat(driver.read(size)).hasSize(size);
      assertThat(driver.statistics().bytesGenerated() - before).isEqualTo(size);
    }
    unit.pace(12_500);
    assertThat(distinctValues(driver.inputStream().readNBytes(5000))).isEqualTo(256);
    assertThat(driver.signedRead(2000).data()).hasSize(2000);
    assertThat(unit.overdrafts()).isZero();
  }

  @Test
  void failedFillLeavesZeros() {
    unit.flags(0x05);
    byte[] bytes = {1, 2, 3};
    assertThatThrownBy(() -> driver.fill(bytes)).hasMessageContaining("voltage too low");
    assertThat(bytes).containsOnly(0);
  }

  @Test
  void impossibleCountsAreRefusedBeforeAnythingIsSent() {
    int before = unit.requests();
    assertThatIllegalArgumentException().isThrownBy(() -> driver.read(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> driver.signedRead(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> driver.signedRead(13_441))
        .withMessage("count must lie in [1, 13440], but was 13441");
    assertThat(unit.requests()).isEqualTo(before);
  }

  @Test
  void signedReadsAndTheCertificateVerify() throws IOException {
    VerifyingKey key = driver.deviceKey();
    assertThat(key.bytes()).isEqualTo(unit.device().key());
    for (int size : new int[] {1, 32, QCicada.LARGEST_READ}) {
      SignedBlock block = driver.signedRead(size);
      assertThat(block.data()).hasSize(size);
      assertThat(key.verifies(block.data(), block.signature())).isTrue();
    }
    VerifyingKey authority = VerifyingKey.of(unit.authority().hex());
    assertThat(authority.certifies(driver.info(), key, driver.certificate())).isTrue();
    assertThat(driver.trustedKey(Trust.certifiedBy(authority))).isEqualTo(key);
    Trust stranger = Trust.certifiedBy(VerifyingKey.of(new Signer("stranger").hex()));
    assertThatThrownBy(() -> driver.trustedKey(stranger)).hasMessageContaining("trusted CA");
  }

  @Test
  void verifiedStreamNoticesAChangeOfModeUnderIt() throws IOException {
    InputStream verified = driver.verifiedStream(trust());
    assertThat(distinctValues(verified.readNBytes(4 * Verifier.BLOCK_BYTES))).isEqualTo(256);
    driver.configure(driver.config().withOutput(Output.RAW_NOISE));
    assertThatThrownBy(verified::read).hasMessageContaining("raw-noise mode");
  }

  @Test
  void continuousModeRunsUntilStoppedAndExcludesOtherCommands() throws IOException {
    InputStream first = driver.continuousStream();
    assertThat(distinctValues(first.readNBytes(5000))).isEqualTo(256);
    assertThatIllegalStateException().isThrownBy(driver::status);
    driver.stop();
    assertThat(unit.streaming()).isFalse();
    assertThat(first.readAllBytes().length).isLessThan(4096);
    assertThat(driver.status().healthy()).isTrue();

    try (InputStream second = driver.continuousStream()) {
      first.close();
      assertThat(second.readNBytes(2000)).hasSize(2000);
    }
    assertThat(unit.streaming()).isFalse();
  }

  @Test
  void stopFailsWithoutAnAcknowledgementOrAfterAFault() throws IOException {
    InputStream stream = driver.continuousStream();
    unit.flags(0x81);
    assertThatThrownBy(stream::close).hasMessageContaining("adaptive-proportion test failed");
    driver.reset();
    // Raw samples never equal the ACK code, so none can pass for it by chance.
    unit.config(0, 2);
    stream = driver.continuousStream();
    unit.fault(Fault.UNACKNOWLEDGED_STOP);
    assertThatThrownBy(stream::close).hasMessageContaining("did not acknowledge STOP");
  }

  @Test
  void closingStopsAStreamAndRefusesFurtherCalls() throws IOException {
    driver.continuousStream();
    driver.close();
    while (unit.streaming()) {
      LockSupport.parkNanos(1_000_000);
    }
    assertThatThrownBy(driver::status).hasMessageContaining("is closed");
  }

  @Test
  void resetAndRebootClearAFaultAndWaitForTheStartUpTest() throws IOException {
    unit.flags(0x21);
    driver.reset();
    assertThat(driver.status().healthy()).isTrue();
    unit.flags(0x21);
    driver.reboot();
    assertThat(driver.status().healthy()).isTrue();
    assertThat(unit.requests(0xF8)).isOne();
    assertThat(unit.requests(STOP)).as("connections").isEqualTo(2);
  }

  @Test
  void closingEndsTheWaitForAReboot() {
    unit.fault(Fault.SILENCE);
    FutureTask<QCicada> reboot = new FutureTask<>(() -> {
      driver.reboot();
      return driver;
    });
    new Thread(reboot).start();
    while (unit.requests(STOP) < 2 && !reboot.isDone()) {
      LockSupport.parkNanos(1_000_000);
    }
    driver.close();
    assertThatThrownBy(reboot::get).cause().hasMessage(Link.closed().getMessage());
  }

  @Test
  void reconnectsAfterALostCodeAndAfterAReplug() throws IOException {
    unit.fault(Fault.LOST_CODE);
    assertThatThrownBy(() -> driver.read(64))
        .hasMessageContaining("answered START with the unexpected code 01");
    unit.fault(Fault.NONE);
    assertThat(driver.status().readyBytes()).isEqualTo(13_440);
    unit.unplug();
    unit.replug();
    assertThat(driver.status().readyBytes()).isEqualTo(13_440);
  }

  @Test
  void threadsShareOneUnit() throws Exception {
    InputStream verified = driver.verifiedStream(trust());
    Callable<String> work = () -> {
      assertThat(driver.config().blockSize()).isEqualTo(448);
      assertThat(verified.readNBytes(300)).hasSize(300);
      return HexFormat.of().formatHex(driver.read(16));
    };
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      List<String> results = new ArrayList<>();
      for (Future<String> result : pool.invokeAll(Collections.nCopies(40, work))) {
        results.add(result.get());
      }
      assertThat(results).doesNotHaveDuplicates();
      assertThat(unit.requests(STOP)).as("connections").isOne();
    } finally {
      pool.shutdownNow();
    }
  }
}
