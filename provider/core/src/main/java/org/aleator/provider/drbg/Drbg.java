package org.aleator.provider.drbg;

/**
 * One instantiation of an SP 800-90A mechanism at strength 256, for one thread at a time. An empty
 * additional input stands for none.
 *
 * <p>There is no reseed counter: the longest seed life that can be set is too short for the 2^48
 * requests that the standard allows.
 */
public interface Drbg {
  /** The security strength in bits. */
  int STRENGTH = 256;

  /** The most that one request may ask for: half of the standard's 2^19 bits, as Bouncy Castle. */
  int MAX_REQUEST = 1 << 15;

  /** Makes instantiations of one mechanism. */
  interface Factory {
    /** Returns a new DRBG, which keeps none of the arrays. */
    Drbg instantiate(byte[] entropy, byte[] nonce, byte[] personalization);
  }

  /** Mixes fresh entropy into the state. */
  void reseed(byte[] entropy, byte[] additionalInput);

  /** Serves one request of at most {@link #MAX_REQUEST} bytes. */
  void generate(byte[] output, int offset, int length, byte[] additionalInput);
}
