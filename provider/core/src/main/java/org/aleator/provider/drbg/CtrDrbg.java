package org.aleator.provider.drbg;

import java.util.Arrays;

/**
 * CTR_DRBG with AES-256 and the derivation function: SP 800-90A, section 10.2.1.
 *
 * <p>The state (Key, V) lives in a counter-mode cipher that stands at V + 1. A request's output and
 * the update that follows it are then one run of key stream, and cost one key schedule.
 */
final class CtrDrbg implements Drbg {
  private static final byte[] NO_DATA = new byte[Aes.SEED];

  private final Aes counter = new Aes("CTR");
  private final DerivationFunction derivation = new DerivationFunction();
  private final byte[] next = new byte[Aes.SEED];

  CtrDrbg(byte[] entropy, byte[] nonce, byte[] personalization) {
    adoptNext();
    updateAndWipe(derivation.derive(entropy, nonce, personalization));
  }

  @Override
  public void reseed(byte[] entropy, byte[] additionalInput) {
    updateAndWipe(derivation.derive(entropy, additionalInput));
  }

  @Override
  public void generate(byte[] output, int offset, int length, byte[] additionalInput) {
    if (length > MAX_REQUEST) {
      throw new IllegalArgumentException(
          "length must be at most " + MAX_REQUEST + ", but was " + length);
    }
    if (additionalInput.length == 0) {
      emit(output, offset, length);
      update(NO_DATA);
    } else {
      byte[] data = derivation.derive(additionalInput);
      update(data);
      emit(output, offset, length);
      updateAndWipe(data);
    }
  }

  private void emit(byte[] output, int offset, int length) {
    counter.encryptZeros(output, offset, length);
    int restOfBlock = -length & (Aes.BLOCK - 1);
    counter.encryptZeros(next, 0, restOfBlock);
  }

  private void updateAndWipe(byte[] data) {
    update(data);
    Arrays.fill(data, (byte) 0);
  }

  private void update(byte[] data) {
    counter.encrypt(data, 0, Aes.SEED, next, 0);
    adoptNext();
  }

  /** Makes {@code next} the state, adding one to V with no branch on its value. */
  private void adoptNext() {
    int carry = 1;
    for (int i = Aes.SEED - 1; i >= Aes.KEY; i--) {
      carry += next[i] & 0xff;
      next[i] = (byte) carry;
      carry >>>= Byte.SIZE;
    }
    counter.start(next);
    Arrays.fill(next, (byte) 0);
  }
}
