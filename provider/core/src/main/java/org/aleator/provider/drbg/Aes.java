package org.aleator.provider.drbg;

import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.ShortBufferException;
import javax.crypto.spec.IvParameterSpec;

/** AES-256 in one mode from SunJCE, whose code the JVM replaces with the processor's own. */
final class Aes {
  static final int BLOCK = 16;
  static final int KEY = 32;

  /** A key followed by a block: the "seedlen" of CTR_DRBG. */
  static final int SEED = KEY + BLOCK;

  private static final String PROVIDER = "SunJCE";

  /** Small enough to stay in the first-level cache. */
  private static final byte[] ZEROS = new byte[4096];

  /**
   * The JVM turns to the processor's AES after some thousands of calls, whatever their size, and is
   * a hundred times slower until then. So the first calls are kept short.
   */
  private static final int EARLY_PIECE = 32;

  /** Racing threads may lose counts, which changes no output. */
  private static int earlyCallsLeft = 1 << 16;

  private final Cipher cipher;

  /** Naming the provider keeps out others, whose ciphers may ask for a {@code SecureRandom}. */
  Aes(String mode) {
    try {
      cipher = Cipher.getInstance("AES/" + mode + "/NoPadding", PROVIDER);
    } catch (GeneralSecurityException e) {
      throw new ProviderException(
          "the JDK's AES is not available; keep SunJCE among the security providers, or use "
              + "aleator.drbg=HMAC_DRBG from the artifact org.aleator:aleator-provider",
          e);
    }
  }

  static boolean isAvailable() {
    Provider provider = Security.getProvider(PROVIDER);
    return provider != null && provider.getService("Cipher", "AES") != null;
  }

  /** Starts over with a key and an initial block, which stand one after the other. */
  void start(byte[] keyAndBlock) {
    try {
      // The overloads without a SecureRandom make the default one, which may be ourselves.
      cipher.init(
          Cipher.ENCRYPT_MODE,
          new BorrowedKey(keyAndBlock),
          new IvParameterSpec(keyAndBlock, KEY, BLOCK),
          (SecureRandom) null);
    } catch (GeneralSecurityException e) {
      throw new ProviderException("AES-256 is refused; set crypto.policy=unlimited", e);
    }
  }

  /** Encrypts further input. */
  void encrypt(byte[] input, int from, int length, byte[] output, int to) {
    try {
      cipher.update(input, from, length, output, to);
    } catch (ShortBufferException e) {
      throw new IllegalArgumentException("the output has no room for " + length + " bytes", e);
    }
  }

  /** Encrypts further zeros, which in counter mode gives the key stream. */
  void encryptZeros(byte[] output, int offset, int length) {
    int piece = pieceFor(length);
    for (int done = 0; done < length; done += piece) {
      encrypt(ZEROS, 0, Math.min(piece, length - done), output, offset + done);
    }
  }

  private static int pieceFor(int length) {
    if (earlyCallsLeft <= 0) {
      return ZEROS.length;
    }
    earlyCallsLeft -= length / EARLY_PIECE;
    return EARLY_PIECE;
  }

  /** A {@code SecretKeySpec} would leave a copy of every past key on the heap, beyond wiping. */
  private static final class BorrowedKey implements SecretKey {
    private static final long serialVersionUID = 1;

    private final transient byte[] keyAndBlock;

    BorrowedKey(byte[] keyAndBlock) {
      this.keyAndBlock = keyAndBlock;
    }

    @Override
    public String getAlgorithm() {
      return "AES";
    }

    @Override
    public String getFormat() {
      return "RAW";
    }

    @Override
    public byte[] getEncoded() {
      return Arrays.copyOf(keyAndBlock, KEY);
    }
  }
}
