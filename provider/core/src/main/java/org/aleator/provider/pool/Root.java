package org.aleator.provider.pool;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.aleator.provider.drbg.Drbg;
import org.aleator.provider.drbg.Mechanism;
import org.jspecify.annotations.Nullable;

/**
 * The DRBG that takes in all entropy and callers' input. It seeds the lanes and serves no caller.
 */
final class Root {
  static final byte[] NO_INPUT = new byte[0];

  /** The entropy for a reseed. */
  static final int SEED_BYTES = Drbg.STRENGTH / Byte.SIZE;

  /** Half as much again stands in for the nonce of an instantiation (SP 800-90A, section 8.6.7). */
  static final int FIRST_SEED_BYTES = SEED_BYTES * 3 / 2;

  private final Mechanism mechanism;
  private final Drbg drbg;

  /**
   * Starts from the operating system's seed alone, so that it can take input before a device is
   * open.
   */
  Root(String algorithm, Mechanism mechanism, byte[] seed) {
    mechanism.selfTest();
    this.mechanism = mechanism;

    drbg = mechanism.instantiate(seed, NO_INPUT, algorithm.getBytes(StandardCharsets.UTF_8));
    Arrays.fill(seed, (byte) 0);
  }

  /** Mixes in entropy, and wipes it. */
  synchronized void reseed(byte[] entropy, byte[] additionalInput) {
    drbg.reseed(entropy, additionalInput);
    Arrays.fill(entropy, (byte) 0);
  }

  /** Mixes in a caller's bytes, as the additional input of a request whose output is dropped. */
  synchronized void add(byte[] input) {
    drbg.generate(new byte[1], 0, 1, input);
  }

  /** Reseeds a lane's DRBG, or makes its first. */
  Drbg seed(@Nullable Drbg child) {
    byte[] seed = new byte[FIRST_SEED_BYTES];
    synchronized (this) {
      drbg.generate(seed, 0, seed.length, NO_INPUT);
    }
    try {
      if (child == null) {
        return mechanism.instantiate(seed, NO_INPUT, NO_INPUT);
      }
      child.reseed(seed, NO_INPUT);
      return child;
    } finally {
      Arrays.fill(seed, (byte) 0);
    }
  }
}
