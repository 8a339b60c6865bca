package org.aleator.provider.drbg;

/** The service by which {@code aleator-provider} supplies the mechanisms that stand on SHA-256. */
public interface HashMechanisms {
  /** Returns a new Hash_DRBG, which keeps none of the arrays. */
  Drbg hash(byte[] entropy, byte[] nonce, byte[] personalization);

  /** Returns a new HMAC_DRBG, which keeps none of the arrays. */
  Drbg hmac(byte[] entropy, byte[] nonce, byte[] personalization);
}
