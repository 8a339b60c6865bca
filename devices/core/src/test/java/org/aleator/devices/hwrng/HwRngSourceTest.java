package org.aleator.devices.hwrng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.aleator.devices.Deadline;
import org.aleator.devices.Device;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HwRngSourceTest {
  /** Whole blocks of 160 samples, up to the 1024 that start-up needs. */
  private static final int START_UP = 7 * 160;

  @TempDir
  Path folder;

  private Path device() {
    return folder.resolve("hwrng");
  }

  private Settings standIn() {
    return Settings.defaults().with("aleator.hwrng.device", device().toString());
  }

  private EntropySource source() {
    return Device.HWRNG.source(standIn().with("aleator.allowTestSources", "true"));
  }

  private static byte[] read(EntropySource source, int length) throws DeviceException {
    byte[] bytes = new byte[length];
    source.read(bytes, Deadline.after(Duration.ofMinutes(2)));
    return bytes;
  }

  private static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }

  private static void assertRefused(EntropySource source, int length, String... words) {
    assertThatThrownBy(() -> read(source, length))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void eachBlockHashes160NewBytesAfterStartUp() throws Exception {
    byte[] raw = noise(START_UP + 3 * 160);
    Files.write(device(), raw);
    EntropySource source = source();
    for (int at = START_UP; at < raw.length; at += 160) {
      assertThat(read(source, 32))
          .isEqualTo(
              MessageDigest.getInstance("SHA-256").digest(Arrays.copyOfRange(raw, at, at + 160)));
      source.rest();
    }
    assertRefused(source, 1, "no more bytes");
    assertThat(source.description()).contains("TEST SOURCE");
  }

  @Test
  void absentDeviceIsNamedAndWorksOnceItAppears() throws IOException {
    EntropySource source = source();
    assertRefused(source, 1, "has no " + device(), "driver");
    Files.write(device(), noise(2000));
    assertThat(read(source, 48)).hasSize(48);
  }

  @Test
  void otherFileNeedsPermissionToStandIn() throws IOException {
    Files.write(device(), noise(2000));
    assertRefused(Device.HWRNG.source(standIn()), 1, "aleator.allowTestSources");
  }

  @Test
  void stuckDeviceIsRefusedAndStartsUpAgainWhenMended() throws IOException {
    byte[] raw = noise(START_UP + 160 + START_UP + 160);
    Arrays.fill(raw, START_UP + 100, START_UP + 121, (byte) -1);
    Files.write(device(), raw);
    EntropySource source = source();
    assertRefused(source, 32, "repetition-count");
    read(source, 32);
    assertRefused(source, 1, "no more bytes");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8, 64, 160, 500, 1000})
  void shortCycleIsRefusedFromTheStartAndEachTime(int period) throws IOException {
    writeCycle(0, period);
    EntropySource source = source();
    for (int attempt = 0; attempt < 20; attempt++) {
      assertRefused(source, 1, "repeats");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 64, 500, 4096})
  void cycleThatBeginsLaterIsRefused(int period) throws IOException {
    writeCycle(200_000, period);
    EntropySource source = source();
    read(source, (200_000 - START_UP) / 160 * 32);
    // No block may be made wholly of bytes that have been seen before.
    assertRefused(source, (period / 160 + 2) * 32, "repeats");
  }

  private void writeCycle(int start, int period) throws IOException {
    byte[] raw = noise(start + 50_000);
    for (int i = start + period; i < raw.length; i++) {
      raw[i] = raw[i - period];
    }
    Files.write(device(), raw);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void blockedReadHonoursTheDeadlineAndHoldsOneThread() throws Exception {
    assertThat(Outcome.of(new ProcessBuilder("mkfifo", device().toString())).exit())
        .isZero();
    try (RandomAccessFile pipe = new RandomAccessFile(device().toFile(), "rw")) {
      EntropySource source = source();
      for (int attempt = 0; attempt < 5; attempt++) {
        assertThatThrownBy(() -> source.read(new byte[32], Deadline.after(Duration.ofMillis(20))))
            .isInstanceOf(DeviceException.class)
            .hasMessageContaining("within 20ms");
      }
      assertThat(Thread.getAllStackTraces().values())
          .filteredOn(stack -> Arrays.toString(stack).contains("HwRngReader.read"))
          .hasSizeLessThan(2);
      pipe.write(noise(4000));
      Thread.currentThread().interrupt();
      try {
        read(source, 32);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }

  @Test
  void kernelsGeneratorWorksWhereThereIsOne() throws IOException {
    Path current = Path.of("/sys/class/misc/hw_random/rng_current");
    assumeTrue(Files.isReadable(Path.of("/dev/hwrng")) && Files.isReadable(current));
    String driver = Files.readString(current).strip();
    assumeTrue(!driver.equals("none"));
    EntropySource source = Device.HWRNG.source(Settings.defaults());
    assertThat(read(source, 48)).isNotEqualTo(read(source, 48));
    assertThat(source.description()).isEqualTo("hardware generator /dev/hwrng (" + driver + ")");
  }
}
