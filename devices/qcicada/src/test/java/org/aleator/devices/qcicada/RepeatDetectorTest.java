package org.aleator.devices.qcicada;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RepeatDetectorTest {
  @Test
  void remembersOnlyTheLatestBlocks() {
    RepeatDetector detector = new RepeatDetector(3);
    for (byte block = 0; block < 4; block++) {
      assertThat(detector.seenBefore(new byte[] {block})).isFalse();
    }
    assertThat(detector.seenBefore(new byte[] {1})).isTrue();
    assertThat(detector.seenBefore(new byte[] {0})).isFalse();
  }

  @Test
  void findsOneRepeatedDigestAtEveryAlignment() {
    for (int start = 0; start < 32; start++) {
      byte[] block = new byte[Verifier.BLOCK_BYTES];
      new SplittableRandom(start).nextBytes(block);
      assertThat(RepeatDetector.repeatsItself(block)).isFalse();
      System.arraycopy(block, start, block, start + 7 * 32, 32);
      assertThat(RepeatDetector.repeatsItself(block)).isTrue();
    }
  }
}
