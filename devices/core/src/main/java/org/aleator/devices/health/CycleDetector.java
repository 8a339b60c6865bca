package org.aleator.devices.health;

import java.util.Optional;

/**
 * Finds output that comes round again, such as a stuck register or a stale buffer, which the two SP
 * 800-90B tests let pass. It notes a 64-bit fingerprint of every 32nd run of 32 bytes, and looks up
 * the run that ends at each byte, so a repeat is seen at any alignment within 64 bytes. The notes
 * take 1 MiB, and each lasts for 4 MiB of samples on average.
 */
public final class CycleDetector {
  /** After so many shifts of two bits, a byte has left the fingerprint. */
  private static final int RUN = 32;

  private static final int SLOT_BITS = 17;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final long[] noted = new long[1 << SLOT_BITS];
  private long fingerprint;
  private long position;

  /** Tests the next samples, and returns what failed, as a clause for a message. */
  public Optional<String> test(byte[] samples) {
    boolean repeated = false;
    for (byte sample : samples) {
      fingerprint = (fingerprint << 2) + scatter(sample + 129);
      int slot = (int) (scatter(fingerprint) >>> (Long.SIZE - SLOT_BITS));
      repeated |= noted[slot] == fingerprint;
      if (++position % RUN == 0) {
        noted[slot] = fingerprint;
      }
    }
    return repeated ? Optional.of("its output repeats") : Optional.empty();
  }

  private static long scatter(long value) {
    long product = value * GOLDEN_RATIO;
    return (product ^ (product >>> Integer.SIZE)) * GOLDEN_RATIO;
  }
}
