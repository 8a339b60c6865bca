package org.aleator.devices.health;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/**
 * Turns tested samples into full-entropy blocks with SHA-256, a vetted conditioner (SP 800-90B,
 * section 3.1.5.1.1). Credit beyond one block's need is dropped with the block.
 */
public final class Conditioner {
  /** The size of one output block in bytes. */
  public static final int BLOCK_BYTES = 32;

  /** The credit that one block needs: its length plus 64 bits (SP 800-90C, section 3.2.2.2). */
  public static final int BITS_PER_BLOCK = 320;

  private final MessageDigest digest = sha256();
  private double credit;

  /** Returns a new SHA-256, which every Java platform has. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("no installed security provider offers SHA-256", e);
    }
  }

  /** Hashes samples that together hold {@code bits} of min-entropy. */
  public void add(byte[] samples, int offset, int length, double bits) {
    digest.update(samples, offset, length);
    credit += bits;
  }

  /** Hashes a value that may help but earns no credit, such as a time of arrival. */
  public void mix(long value) {
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      digest.update((byte) (value >>> shift));
    }
  }

  /** Returns whether the credit suffices for a block. */
  public boolean ready() {
    return credit >= BITS_PER_BLOCK;
  }

  /** Writes one block at {@code offset}, cut to the room there, and returns the length written. */
  public int emit(byte[] destination, int offset) {
    if (!ready()) {
      throw new IllegalStateException(
          "a block needs " + BITS_PER_BLOCK + " bits of credit, but has " + credit);
    }
    byte[] block = digest.digest();
    credit = 0;
    int length = Math.min(BLOCK_BYTES, destination.length - offset);
    System.arraycopy(block, 0, destination, offset, length);
    Arrays.fill(block, (byte) 0);
    return length;
  }
}
