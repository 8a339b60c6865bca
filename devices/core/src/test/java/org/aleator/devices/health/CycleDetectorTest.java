package org.aleator.devices.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CycleDetectorTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private byte[] noise(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  /** Any 63 bytes hold one of the runs of 32 that start at a multiple of 32. */
  @Test
  void sixtyThreeOldBytesAreFoundAtEveryAlignment() {
    for (int start = 0; start < 32; start++) {
      CycleDetector detector = new CycleDetector();
      byte[] first = noise(128);
      assertThat(detector.test(first)).isEmpty();
      assertThat(detector.test(noise(random.nextInt(100)))).isEmpty();
      assertThat(detector.test(Arrays.copyOfRange(first, start, start + 63))).isPresent();
    }
  }

  /** After 16 MiB a note survives with probability e^-4, so all of 1,024 are lost with e^-18. */
  @Test
  void freshBytesPassAndABufferOf16MiBIsFoundWithin32KiB() {
    CycleDetector detector = new CycleDetector();
    byte[] buffer = noise(16 << 20);
    assertThat(detector.test(buffer)).isEmpty();
    assertThat(detector.test(Arrays.copyOf(buffer, 32 << 10))).isPresent();
  }
}
