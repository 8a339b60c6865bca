package org.aleator.provider.pool;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.aleator.provider.drbg.Drbg;
import org.aleator.provider.jvm.StackRoom;
import org.jspecify.annotations.Nullable;

/**
 * The DRBG that takes in the devices' entropy and callers' input. It seeds the lanes and serves no
 * caller. If an error strikes in the middle of a step, the next step starts from a spare seed that
 * was drawn after the last whole reseed, so no entropy is lost and no state is used twice.
 */
final class Root {
  static final byte[] NO_INPUT = new byte[0];

  /** The entropy for a reseed. */
  static final int SEED_BYTES = Drbg.STRENGTH / Byte.SIZE;

  /** Half as much again stands in for the nonce of an instantiation (SP 800-90A, section 8.6.7). */
  static final int FIRST_SEED_BYTES = SEED_BYTES * 3 / 2;

  private final String algorithm;
  private final Drbg.Factory mechanism;
  private final IntFunction<byte[]> system;

  /** Null from the start of a step to its end, and so after one that failed. */
  private @Nullable Drbg drbg;

  private byte[] spareSeed;
  private long instantiations;

  /**
   * Starts from the operating system's seed alone, so that it can take input before a device is
   * open.
   */
  Root(String algorithm, Drbg.Factory mechanism, IntFunction<byte[]> system) {
    this.algorithm = algorithm;
    this.mechanism = mechanism;
    this.system = system;
    spareSeed = system.apply(FIRST_SEED_BYTES);
  }

  /** Mixes in entropy, and wipes it. */
  void reseed(byte[] entropy, byte[] additionalInput) {
    step(working -> {
      working.reseed(entropy, additionalInput);
      renewSpareSeed(working, NO_INPUT);
    });
    Arrays.fill(entropy, (byte) 0);
  }

  /** Mixes in a caller's bytes, as the additional input of a request. */
  void add(byte[] input) {
    step(working -> renewSpareSeed(working, input));
  }

  /**
   * Reseeds a lane's DRBG, or makes one, from this one and the operating system's fresh entropy.
   */
  Drbg seed(@Nullable Drbg child) {
    byte[] fresh = system.apply(SEED_BYTES);
    byte[] seed = new byte[FIRST_SEED_BYTES];
    try {
      step(working -> working.generate(seed, 0, seed.length, NO_INPUT));
      if (child == null) {
        return instantiate(seed, fresh, NO_INPUT);
      }
      child.reseed(seed, fresh);
      return child;
    } finally {
      Arrays.fill(seed, (byte) 0);
      Arrays.fill(fresh, (byte) 0);
    }
  }

  private synchronized void step(Consumer<Drbg> step) {
    Drbg working = drbg;
    drbg = null;
    if (working == null) {
      // The count makes each start from one spare seed a different one.
      String personalization = algorithm.concat(Long.toString(instantiations++));
      working = instantiate(spareSeed, NO_INPUT, personalization.getBytes(StandardCharsets.UTF_8));
      renewSpareSeed(working, NO_INPUT);
    }
    step.accept(working);
    drbg = working;
  }

  /** The JDK finds a cipher by reflection, which initialises more classes once it is used often. */
  private Drbg instantiate(byte[] entropy, byte[] nonce, byte[] personalization) {
    StackRoom.require();
    return mechanism.instantiate(entropy, nonce, personalization);
  }

  private void renewSpareSeed(Drbg working, byte[] additionalInput) {
    byte[] renewed = new byte[FIRST_SEED_BYTES];
    working.generate(renewed, 0, renewed.length, additionalInput);
    byte[] old = spareSeed;
    spareSeed = renewed;
    Arrays.fill(old, (byte) 0);
  }
}
