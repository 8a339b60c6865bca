package org.aleator.devices.qcicada;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.aleator.devices.Deadline;
import org.aleator.devices.Device;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.testing.qcicada.Fault;
import org.aleator.testing.qcicada.Signer;
import org.aleator.testing.qcicada.SimulatedQCicada;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault has its own message, credits nothing, and is forgotten once it is mended. */
class QCicadaSourceTest extends WithUnit {
  private static final String CA_KEY = "aleator.qcicada.caKey";
  private static final String DEVICE_KEY = "aleator.qcicada.deviceKey";

  private EntropySource source;

  @AfterEach
  void close() {
    if (source != null) {
      source.close();
    }
  }

  private EntropySource source() {
    if (source == null) {
      source = Device.QCICADA.source(settings);
    }
    return source;
  }

  private byte[] read(int length) throws DeviceException {
    byte[] bytes = new byte[length];
    source().read(bytes, ample());
    assertThat(Arrays.copyOfRange(bytes, length - 16, length)).isNotEqualTo(new byte[16]);
    return bytes;
  }

  private String refusal(Deadline deadline) {
    byte[] bytes = new byte[48];
    Arrays.fill(bytes, (byte) 1);
    DeviceException refusal =
        catchThrowableOfType(DeviceException.class, () -> source().read(bytes, deadline));
    assertThat(refusal).isNotNull();
    assertThat(bytes).containsOnly(0);
    return refusal.getMessage();
  }

  /** Starts a read, and returns once it is waiting for a unit that has no data. */
  private Thread waitingRead(FutureTask<String> task) throws DeviceException {
    read(32);
    unit.fault(Fault.EMPTY_STORE);
    int before = unit.requests();
    Thread thread = new Thread(task);
    thread.start();
    while (unit.requests() == before) {
      LockSupport.parkNanos(1_000_000);
    }
    return thread;
  }

  @Test
  void creditsFourBitsAByteAndOnlyFromSignedReads() throws IOException {
    source();
    assertThat(unit.requests()).isZero();
    assertThat(read(512)).isNotEqualTo(read(512));
    assertThat(unit.requests(SIGNED_READ)).isEqualTo(2);
    read(513);
    assertThat(unit.requests(SIGNED_READ)).isEqualTo(4);
    assertThat(unit.requests(0x04)).isZero();
    assertThat(source.description())
        .isEqualTo("QCicada " + unit.serial() + " on " + unit.port() + " (CA-certified key)");
  }

  @Test
  void withNoTrustItShowsTheSettingThatPinsTheKey() throws IOException {
    settings = settings.with(CA_KEY, "");
    assertThat(refusal(ample())).endsWith(DEVICE_KEY + "=" + unit.device().hex());
    assertThat(unit.requests(SIGNED_READ)).isZero();
    source = new QCicadaSource(settings.with(DEVICE_KEY, unit.device().hex()));
    read(32);
    assertThat(source.description()).endsWith("(pinned key)");
  }

  @Test
  void unauthenticatedUseIsDisclosedAndStillChecksSignatures() throws IOException {
    settings = settings.with(CA_KEY, "").with("aleator.qcicada.unauthenticated", "true");
    read(32);
    assertThat(source.description()).endsWith("(UNAUTHENTICATED)");
    unit.fault(Fault.ALTERED_DATA);
    assertThat(refusal(ample())).contains("does not match its data");
  }

  @Test
  void everyKeyThatIsSetMustHold() {
    settings = settings
        .with(DEVICE_KEY, new Signer("another unit").hex())
        .with("aleator.qcicada.unauthenticated", "true");
    assertThat(refusal(ample())).contains("not the pinned one");
    unit.fault(Fault.FOREIGN_CERTIFICATE);
    source = new QCicadaSource(settings.with(DEVICE_KEY, unit.device().hex()));
    assertThat(refusal(ample())).contains("not signed by the trusted CA");
  }

  @ParameterizedTest
  @CsvSource({
    "ALTERED_DATA, does not match its data",
    "FOREIGN_CERTIFICATE, was not signed by the trusted CA",
    "CONSTANT, the repetition-count test saw 6 equal samples",
    "BIASED, the adaptive-proportion test saw",
    "STUCK_DIGEST, sent a block that repeats itself",
    "LOST_CODE, answered SIGNED_READ with the unexpected code"
  })
  void badDataIsRefused(Fault fault, String message) throws IOException {
    unit.fault(fault);
    assertThat(refusal(ample())).contains(message);
    unit.fault(Fault.NONE);
    read(32);
  }

  @ParameterizedTest
  @CsvSource({
    "NACK, refused SIGNED_READ with a NACK",
    "EMPTY_STORE, had only 0 of 1280 bytes ready",
    "LOST_BYTE, broke off its reply to SIGNED_READ after 1343 of 1344 bytes",
    "SILENCE, did not answer GET_STATUS"
  })
  void stallEndsAtTheDeadline(Fault fault, String message) throws IOException {
    read(32);
    unit.fault(fault);
    assertThat(refusal(brief())).contains(message);
    unit.fault(Fault.NONE);
    read(32);
  }

  @ParameterizedTest
  @CsvSource({"NEVER_QUIET, does not go quiet", "SILENCE, did not answer GET_INFO"})
  void connectingEndsAtTheDeadline(Fault fault, String message) throws IOException {
    settings = settings.with("aleator.qcicada.quiet", "400ms");
    unit.fault(fault);
    assertThat(refusal(brief())).contains(message);
    unit.fault(Fault.NONE);
    read(32);
  }

  @Test
  void replayIsCaughtAcrossReconnectsAndNewSources() throws IOException {
    read(32);
    unit.fault(Fault.REPLAY);
    assertThat(refusal(ample())).contains("had sent before");
    unit.unplug();
    unit.replug();
    source = new QCicadaSource(settings);
    assertThat(refusal(ample())).contains("had sent before");
  }

  /** Blocks of 1,280 bytes are sound until one laps the ring or overlaps the one before. */
  @ParameterizedTest
  @CsvSource({"13440, 1, 1", "13440, 1217, 1", "4099, 1280, 3", "13440, 1280, 10", "65521, 1280, 51"
  })
  void staleRingBufferIsCaughtAtNewOffsets(int ringBytes, int step, int soundBlocks)
      throws IOException {
    unit.goStale(ringBytes, step);
    read(soundBlocks * 512);
    source.close();
    source = new QCicadaSource(settings);
    assertThat(refusal(ample())).contains("had sent before");
    unit.goStale(0, 0);
    read(32);
  }

  @ParameterizedTest
  @CsvSource({
    "0x05, voltage too low",
    "0x09, voltage too high",
    "0x11, voltage undefined",
    "0x21, bit-count test failed",
    "0x41, repetition-count test failed",
    "0x81, adaptive-proportion test failed"
  })
  void healthFlagIsRefused(int flags, String message) {
    unit.flags(flags);
    assertThat(refusal(ample())).contains("fault: " + message + ";", "aleator qcicada reset");
  }

  @Test
  void flagThatRisesDuringTheReadSpoilsIt() {
    unit.fault(Fault.FAILS_DURING_READ);
    assertThat(refusal(ample())).contains("repetition-count test failed");
  }

  @Test
  void waitsForTheStartUpTestButNotForEver() throws IOException {
    unit.startUp(5);
    read(32);
    unit.startUp(Integer.MAX_VALUE);
    assertThat(refusal(brief())).contains("has not finished starting up");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, is in raw-noise mode",
    "0, 2, is in raw-samples mode",
    "5, 0x1e, start-up-test is off",
    "5, 0x1b, repetition-count-test is off",
    "5, 0x17, adaptive-proportion-test is off",
    "5, 0x0f, bit-count-test is off",
    "5, 0x3f, generate-after-failure is on"
  })
  void unsafeConfigurationLeftBetweenReseedsIsRefused(int offset, int value, String message)
      throws IOException {
    read(32);
    source.rest();
    unit.config(offset, value);
    assertThat(refusal(ample()))
        .contains(message)
        .endsWith("run 'aleator qcicada config --secure --port " + unit.port() + "'");
    assertThat(unit.requests(SIGNED_READ)).isOne();
  }

  @Test
  void oldFirmwareIsNeverSentASigningCommand() throws IOException {
    unit.firmware(5, 12);
    assertThat(refusal(ample())).contains("has firmware 5.12", "5.13 or later");
    assertThat(unit.requests(SIGNED_READ) + unit.requests(0xF7) + unit.requests(0xF9))
        .isZero();
    unit.firmware(6, 0);
    read(32);
  }

  @Test
  void repliesInTinyPiecesAreJoined() throws IOException {
    unit.fault(Fault.TINY_PIECES);
    read(32);
  }

  @Test
  void unitLeftStreamingIsStopped() throws IOException {
    unit.leaveStreaming();
    read(32);
    assertThat(unit.streaming()).isFalse();
  }

  @Test
  void recoversFromUnpluggingInTheMiddleOfARead() throws Exception {
    FutureTask<String> task = new FutureTask<>(() -> refusal(ample()));
    waitingRead(task);
    unit.unplug();
    assertThat(task.get()).contains("was unplugged");
    assertThat(refusal(ample())).contains(unit.port() + " does not exist");
    unit.fault(Fault.NONE);
    unit.replug();
    read(32);
  }

  @Test
  void spareUnitFromTheSameCaCanTakeOver(@TempDir Path folder) throws IOException {
    Path port = Files.createSymbolicLink(folder.resolve("port"), Path.of(unit.port()));
    settings = settings.with(Locator.PORT, port.toString());
    read(32);
    unit.unplug();
    assertThat(refusal(ample())).contains("does not exist");
    try (SimulatedQCicada spare = SimulatedQCicada.plugIn()) {
      Files.delete(port);
      Files.createSymbolicLink(port, Path.of(spare.port()));
      read(32);
      assertThat(source.description()).contains(spare.serial());
    }
  }

  @Test
  void interruptEndsAWaitAndStaysSet() throws Exception {
    FutureTask<String> task =
        new FutureTask<>(() -> refusal(ample()) + " " + Thread.currentThread().isInterrupted());
    waitingRead(task).interrupt();
    assertThat(task.get()).contains("was interrupted").endsWith(" true");
    unit.fault(Fault.NONE);
    read(32);
  }

  @Test
  void closingEndsAWait() throws Exception {
    FutureTask<String> task = new FutureTask<>(() -> refusal(ample()));
    waitingRead(task);
    source.close();
    assertThat(task.get()).contains("is closed");
  }

  @Test
  void oneDeadlineCoversALongRead() throws IOException {
    read(32);
    unit.pace(12_500);
    assertThatThrownBy(() -> source.read(new byte[1 << 24], brief()))
        .hasMessageContaining("raise aleator.timeout");
  }

  @Test
  void busyPortIsNamedAndRestingFreesIt() throws IOException {
    read(32);
    assertThatThrownBy(() -> QCicada.open(settings.with("aleator.timeout", "500ms")))
        .hasMessageStartingWith(unit.port() + " is busy");
    source.rest();
    try (QCicada other = QCicada.open(settings)) {
      assertThat(other.status().healthy()).isTrue();
    }
    read(32);
  }
}
