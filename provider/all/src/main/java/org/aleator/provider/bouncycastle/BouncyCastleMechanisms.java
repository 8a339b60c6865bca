package org.aleator.provider.bouncycastle;

import org.aleator.provider.drbg.Drbg;
import org.aleator.provider.drbg.HashMechanisms;

/** Offers Bouncy Castle's mechanisms to the core. */
public final class BouncyCastleMechanisms implements HashMechanisms {
  @Override
  public Drbg hash(byte[] entropy, byte[] nonce, byte[] personalization) {
    return BouncyCastleDrbg.hash(entropy, nonce, personalization);
  }

  @Override
  public Drbg hmac(byte[] entropy, byte[] nonce, byte[] personalization) {
    return BouncyCastleDrbg.hmac(entropy, nonce, personalization);
  }
}
