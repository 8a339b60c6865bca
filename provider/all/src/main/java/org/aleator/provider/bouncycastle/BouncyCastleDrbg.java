package org.aleator.provider.bouncycastle;

import java.util.Arrays;
import org.aleator.provider.drbg.Drbg;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.prng.EntropySource;
import org.bouncycastle.crypto.prng.drbg.HMacSP800DRBG;
import org.bouncycastle.crypto.prng.drbg.HashSP800DRBG;
import org.bouncycastle.crypto.prng.drbg.SP80090DRBG;
import org.jspecify.annotations.Nullable;

/** Bouncy Castle's Hash_DRBG and HMAC_DRBG, which pull the entropy that {@link Drbg} is handed. */
final class BouncyCastleDrbg implements Drbg {
  private final Handover handover;
  private final SP80090DRBG drbg;

  private BouncyCastleDrbg(Handover handover, SP80090DRBG drbg) {
    this.handover = handover;
    this.drbg = drbg;
  }

  static Drbg hash(byte[] entropy, byte[] nonce, byte[] personalization) {
    Handover handover = new Handover(entropy);
    return new BouncyCastleDrbg(
        handover,
        new HashSP800DRBG(new SHA256Digest(), STRENGTH, handover, personalization, nonce));
  }

  static Drbg hmac(byte[] entropy, byte[] nonce, byte[] personalization) {
    Handover handover = new Handover(entropy);
    return new BouncyCastleDrbg(
        handover,
        new HMacSP800DRBG(
            new HMac(new SHA256Digest()), STRENGTH, handover, personalization, nonce));
  }

  @Override
  public void reseed(byte[] entropy, byte[] additionalInput) {
    handover.entropy = entropy;
    drbg.reseed(orNull(additionalInput));
  }

  @Override
  public void generate(byte[] output, int offset, int length, byte[] additionalInput) {
    byte[] bytes = new byte[length];
    if (drbg.generate(bytes, orNull(additionalInput), false) < 0) {
      throw new IllegalStateException("the DRBG has served too many requests since its reseed");
    }
    System.arraycopy(bytes, 0, output, offset, length);
    Arrays.fill(bytes, (byte) 0);
  }

  /** Bouncy Castle takes an empty input for one that is present, unlike the standard. */
  private static byte @Nullable [] orNull(byte[] input) {
    return input.length == 0 ? null : input;
  }

  /** Gives each entropy input out once. */
  private static final class Handover implements EntropySource {
    private byte[] entropy;

    Handover(byte[] entropy) {
      this.entropy = entropy;
    }

    @Override
    public byte[] getEntropy() {
      byte[] given = entropy;
      entropy = new byte[0];
      return given;
    }

    @Override
    public int entropySize() {
      return STRENGTH;
    }

    @Override
    public boolean isPredictionResistant() {
      return false;
    }
  }
}
