package org.aleator.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.aleator.devices.Device;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.CameraSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs a driver or a mechanism that the core lacks. */
class FullProviderTest {
  private static final String CAMERA = "CameraTRNG";

  /** A part left unwritten, or written twice over, would show as a repeated word. */
  @ParameterizedTest
  @ValueSource(strings = {"CTR_DRBG", "Hash_DRBG", "hmac_drbg"})
  void fillsRequestsOfAnySize(String mechanism) throws Exception {
    SecureRandom random = SecureRandom.getInstance(
        "AleatorDRBG", new AleatorProvider(Settings.defaults().with("aleator.drbg", mechanism)));
    assertThat(random.toString()).containsIgnoringCase(mechanism);
    ByteBuffer stream = ByteBuffer.allocate(1 << 20);
    for (int length : new int[] {0, 1, 15, 16, 17, 32767, 32768, 32769, 65536, 65537, 300_001}) {
      stream.put(bytes(random, length));
    }
    Random sizes = new Random(3);
    while (stream.hasRemaining()) {
      int length = sizes.nextInt(sizes.nextInt(100) == 0 ? 6000 : 20);
      stream.put(bytes(random, Math.min(length, stream.remaining())));
    }
    Set<Long> words = new HashSet<>();
    long ones = 0;
    for (stream.flip(); stream.hasRemaining(); ) {
      long word = stream.getLong();
      words.add(word);
      ones += Long.bitCount(word);
    }
    assertThat(words).hasSize(1 << 17);
    // Five standard errors of 2^23 fair bits.
    assertThat(Math.abs(ones - (1 << 22))).isLessThan(5 * 1448);
  }

  @Test
  void applicationsWebcamMayUseTheAlgorithmThatItFeeds() throws Exception {
    AtomicReference<AleatorProvider> provider = new AtomicReference<>();
    Sensor sensor = new Sensor(() -> assertThatCode(
            () -> SecureRandom.getInstance(CAMERA, provider.get()).nextLong())
        .doesNotThrowAnyException());
    Settings settings = Settings.defaults().with("aleator.timeout", "2m");
    provider.set(
        new AleatorProvider(settings, Map.of(Device.CAMERA, new CameraSource(settings, sensor))));
    assertThat(SecureRandom.getInstance(CAMERA, provider.get()).toString())
        .contains(sensor.getName());
    provider.get().close();
  }

  private static byte[] bytes(SecureRandom random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }
}
