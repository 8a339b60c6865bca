package org.aleator.devices.qcicada;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.aleator.devices.health.Conditioner;
import org.aleator.devices.health.CycleDetector;

/**
 * Notices data that comes twice, which a signature cannot: signed reads have no nonce. It compares
 * data and not signatures, as anyone can derive a second valid signature from the first.
 */
final class RepeatDetector {
  /**
   * One memory for the JVM, so that neither reconnecting nor a new generator clears it. It covers
   * 45 days of reseeds a minute apart, and when full takes about 5 MB.
   */
  static final RepeatDetector SHARED = new RepeatDetector(65_536);

  /** Half a digest, so that a repeating digest shows however the block is aligned with it. */
  private static final int PIECE_BYTES = 16;

  private final int capacity;
  private final Set<Long> fingerprints = new LinkedHashSet<>();
  private final CycleDetector runs = new CycleDetector();

  RepeatDetector(int capacity) {
    this.capacity = capacity;
  }

  /** Returns whether a block repeats itself, as it would if a stuck sensor fed the unit's hash. */
  static boolean repeatsItself(byte[] block) {
    Set<ByteBuffer> pieces = new HashSet<>();
    for (int start = 0; start + PIECE_BYTES <= block.length; start += PIECE_BYTES) {
      if (!pieces.add(ByteBuffer.wrap(block, start, PIECE_BYTES))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a block has come before, or shares a run of bytes at any offset with a recent
   * one, as reads of a stale ring buffer do. It remembers fingerprints, never the bytes.
   */
  synchronized boolean seenBefore(byte[] block) {
    boolean seen =
        !fingerprints.add(ByteBuffer.wrap(Conditioner.sha256().digest(block)).getLong());
    if (fingerprints.size() > capacity) {
      fingerprints.remove(fingerprints.iterator().next());
    }
    return runs.test(block).isPresent() || seen;
  }
}
