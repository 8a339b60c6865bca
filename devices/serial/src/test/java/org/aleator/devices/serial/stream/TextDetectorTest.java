package org.aleator.devices.serial.stream;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextDetectorTest {
  private final Random random = new Random(1);

  private byte[] noise(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  private String lines(IntFunction<String> line) {
    return random.ints(400, 0, 1024).mapToObj(line).collect(Collectors.joining());
  }

  @Test
  void everyKindOfTextIsFoundWhereverItIsCut() {
    List<byte[]> texts = List.of(
        HexFormat.of().formatHex(noise(600)).getBytes(UTF_8),
        Base64.getMimeEncoder().encode(noise(900)),
        lines(n -> n + "\r\n").getBytes(UTF_8),
        lines(n -> n + "\0").getBytes(UTF_8),
        lines(n -> "\033[0;32mI (" + n + ") rng:\tready\033[0m\n").getBytes(UTF_8),
        lines(n -> "\u6e29\u5ea6 " + n + " \u00b0C\n").getBytes(UTF_8),
        lines(n -> "sample " + n + "\n").getBytes(UTF_16LE));
    for (byte[] text : texts) {
      for (int start = 0; start < 256; start++) {
        assertThat(TextDetector.isText(Arrays.copyOfRange(text, start, start + 256)))
            .isTrue();
      }
    }
  }

  @Test
  void rawSamplesOfFewerBitsAreNotText() {
    for (int mask : new int[] {0xff, 0x7f, 0x3f, 0x0f}) {
      for (int trial = 0; trial < 2000; trial++) {
        byte[] samples = noise(256);
        for (int i = 0; i < samples.length; i++) {
          samples[i] = (byte) (samples[i] & mask);
        }
        assertThat(TextDetector.isText(samples)).isFalse();
      }
    }
  }
}
