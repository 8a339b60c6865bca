package org.aleator.provider.drbg;

import java.security.ProviderException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The mechanisms that {@code aleator.drbg} chooses from, each with its start-up test. */
public enum Mechanism implements Drbg.Factory {
  /** The default, and by far the fastest. */
  CTR("CTR_DRBG", "AES-256", "252077b7273b6cc9706c1c47e4bb298dd576c07500efbe43542291a7df3ad451"),
  /** Bouncy Castle's Hash_DRBG. */
  HASH("Hash_DRBG", "SHA-256", "b0db15596ebd4f37ecbb38da188884bda6eca1ede5ffebcdfcf021c4d1ad80ad"),
  /** Bouncy Castle's HMAC_DRBG. */
  HMAC("HMAC_DRBG", "SHA-256", "fed8daae68a3e276f0974876c6b66410e08b1dfb5478e587007f50e1c3339b7c");

  private static volatile @Nullable HashMechanisms hashMechanisms;

  private final String standardName;
  private final String primitive;

  /** What the JDK's own DRBG answers to the calls in {@link #selfTest}. */
  private final String knownAnswer;

  Mechanism(String standardName, String primitive, String knownAnswer) {
    this.standardName = standardName;
    this.primitive = primitive;
    this.knownAnswer = knownAnswer;
  }

  /** Returns its name in SP 800-90A. */
  public String standardName() {
    return standardName;
  }

  /** Returns its name and that of the cipher or hash beneath it. */
  public String description() {
    return standardName + " " + primitive;
  }

  /** Returns CTR_DRBG, or HMAC_DRBG where only that can run: in FIPS mode SunJCE has no AES. */
  public static Mechanism usual() {
    return Aes.isAvailable() || findHashMechanisms().isEmpty() ? CTR : HMAC;
  }

  @Override
  public Drbg instantiate(byte[] entropy, byte[] nonce, byte[] personalization) {
    return switch (this) {
      case CTR -> new CtrDrbg(entropy, nonce, personalization);
      case HASH -> hashMechanisms().hash(entropy, nonce, personalization);
      case HMAC -> hashMechanisms().hmac(entropy, nonce, personalization);
    };
  }

  private HashMechanisms hashMechanisms() {
    HashMechanisms found = hashMechanisms;
    if (found == null) {
      found = findHashMechanisms()
          .orElseThrow(
              () -> new ProviderException(
                  standardName
                      + " is not installed; add the artifact org.aleator:aleator-provider, or set aleator.drbg=CTR_DRBG"));
      hashMechanisms = found;
    }
    return found;
  }

  private static Optional<HashMechanisms> findHashMechanisms() {
    return ServiceLoader.load(HashMechanisms.class, Mechanism.class.getClassLoader())
        .findFirst();
  }

  /**
   * Runs the known-answer test of SP 800-90A, section 11.3, over instantiate, reseed and generate.
   *
   * @throws ProviderException if the answer is wrong
   */
  public void selfTest() {
    selfTest(instantiate(counting(0, 32), counting(32, 16), counting(48, 16)));
  }

  void selfTest(Drbg drbg) {
    byte[] output = new byte[32];
    drbg.generate(output, 0, 21, new byte[0]);
    drbg.reseed(counting(64, 32), counting(96, 5));
    drbg.generate(output, 0, 21, counting(112, 9));
    drbg.generate(output, 0, 32, new byte[0]);
    if (!HexFormat.of().formatHex(output).equals(knownAnswer)) {
      throw new ProviderException(
          description() + " failed its known-answer test; do not trust this JVM or these jars");
    }
  }

  private static byte[] counting(int first, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (first + i);
    }
    return bytes;
  }
}
