package org.aleator.provider.drbg;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Block_Cipher_df of SP 800-90A, section 10.3.2. Both of its stages are CBC encryptions. */
final class DerivationFunction {
  private static final int PIECE = 256;

  private final Aes cbc = new Aes("CBC");
  private final byte[] scratch = new byte[PIECE];

  /** Condenses the concatenation of {@code inputs} into {@link Aes#SEED} bytes. */
  byte[] derive(byte[]... inputs) {
    long length = 0;
    for (byte[] input : inputs) {
      length += input.length;
    }
    ByteBuffer header = ByteBuffer.allocate(Aes.BLOCK + 2 * Integer.BYTES);
    header.putInt(Aes.BLOCK, (int) length).putInt(Aes.BLOCK + Integer.BYTES, Aes.SEED);
    byte[] padding = new byte[Aes.BLOCK - (int) ((header.capacity() + length) % Aes.BLOCK)];
    padding[0] = (byte) 0x80;

    byte[] fixedKey = new byte[Aes.SEED];
    for (int i = 0; i < Aes.KEY; i++) {
      fixedKey[i] = (byte) i;
    }
    byte[] seed = new byte[Aes.SEED];
    for (int block = 0; block < Aes.SEED / Aes.BLOCK; block++) {
      cbc.start(fixedKey);
      absorb(header.putInt(0, block).array());
      for (byte[] input : inputs) {
        absorb(input);
      }
      // The padding completes exactly one block, the last, whose encryption is the BCC value.
      cbc.encrypt(padding, 0, padding.length, seed, block * Aes.BLOCK);
    }
    cbc.start(seed);
    cbc.encryptZeros(seed, 0, Aes.SEED);

    // Leaves nothing derived from the inputs in the cipher or here.
    cbc.start(fixedKey);
    Arrays.fill(scratch, (byte) 0);
    return seed;
  }

  private void absorb(byte[] input) {
    for (int left = input.length; left > 0; left -= PIECE) {
      cbc.encrypt(input, input.length - left, Math.min(PIECE, left), scratch, 0);
    }
  }
}
