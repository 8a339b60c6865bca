package org.aleator.devices.qcicada;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import org.aleator.devices.Deadline;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks the protocol's assumptions on the unit that {@code -Daleator.qcicada.port} names. It
 * changes the output mode and restores it, and it resets and reboots the unit.
 */
@Tag("hardware")
class QCicadaHardwareTest {
  private final Settings settings =
      Settings.system().with("aleator.qcicada.unauthenticated", "true");

  @BeforeEach
  void requireAUnit() {
    Assumptions.assumeTrue(
        settings.text(Locator.PORT).or(() -> settings.text(Locator.SERIAL)).isPresent(),
        "name the unit with -Daleator.qcicada.port=PORT");
  }

  @Test
  void identifiesItselfAndIsHealthy() throws IOException {
    try (QCicada unit = QCicada.open(settings)) {
      System.out.println(unit.info() + "\n" + unit.config() + "\n" + unit.statistics());
      assertThat(unit.info().serial()).matches("QC\\d{10}");
      assertThat(unit.status().faults()).isEmpty();
    }
  }

  @Test
  void certificateVerifiesUnderTheCaKey() throws IOException {
    String authority = settings.text("aleator.qcicada.caKey").orElse("");
    Assumptions.assumeFalse(authority.isEmpty(), "give the key with -Daleator.qcicada.caKey=FILE");
    try (QCicada unit = QCicada.open(settings)) {
      assertThat(VerifyingKey.of(authority)
              .certifies(unit.info(), unit.deviceKey(), unit.certificate()))
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 32, Verifier.BLOCK_BYTES, QCicada.LARGEST_READ})
  void signedReadVerifies(int count) throws IOException {
    try (QCicada unit = QCicada.open(settings)) {
      SignedBlock block = unit.signedRead(count);
      assertThat(unit.deviceKey().verifies(block.data(), block.signature())).isTrue();
    }
  }

  @Test
  void verifiedReadsOutlastTheStore() throws IOException {
    try (QCicada unit = QCicada.open(settings)) {
      InputStream verified = unit.verifiedStream(Trust.of(settings));
      verified.skipNBytes(2 * QCicada.LARGEST_READ);
      long start = System.nanoTime();
      assertThat(verified.readNBytes(64_000)).hasSize(64_000);
      System.out.printf("verified: %.0f bytes a second%n", 64e12 / (System.nanoTime() - start));
    }
  }

  @ParameterizedTest
  @EnumSource
  void deliversInEachMode(Config.Output mode) throws IOException {
    try (QCicada unit = QCicada.open(settings)) {
      Config original = unit.config();
      try {
        unit.configure(original.withOutput(mode));
        assertThat(unit.read(2000)).isNotEqualTo(unit.read(2000));
      } finally {
        unit.configure(original);
      }
    }
  }

  @Test
  void streamsAndStops() throws IOException {
    try (QCicada unit = QCicada.open(settings)) {
      try (InputStream stream = unit.continuousStream()) {
        assertThat(stream.readNBytes(10_000)).isNotEqualTo(stream.readNBytes(10_000));
      }
      assertThat(unit.status().healthy()).isTrue();
    }
  }

  @Test
  void comesBackFromResetAndReboot() throws IOException {
    try (QCicada unit = QCicada.open(settings)) {
      unit.reset();
      assertThat(unit.statistics().repetitionCountFailures()).isZero();
      unit.reboot();
      assertThat(unit.status().healthy()).isTrue();
    }
  }

  @Test
  void seedsBeforeAndAfterARest() throws IOException {
    byte[][] seeds = new byte[2][48];
    try (EntropySource source = new QCicadaSource(settings)) {
      for (byte[] seed : seeds) {
        source.read(seed, Deadline.after(Duration.ofSeconds(10)));
        source.rest();
      }
    }
    assertThat(seeds[0]).isNotEqualTo(seeds[1]);
  }
}
