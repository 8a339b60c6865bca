package org.aleator.provider.entropy;

import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import org.jspecify.annotations.Nullable;

/** The operating system's entropy, by a road that cannot lead back to this provider. */
public final class OperatingSystem {
  private static final String UNIX = "NativePRNGNonBlocking";

  private static volatile @Nullable SecureRandom system;

  private OperatingSystem() {}

  /**
   * Returns bytes straight from {@code /dev/urandom}, or from the system's generator on Windows:
   * {@code generateSeed} neither buffers nor post-processes them.
   */
  public static byte[] entropy(int length) {
    SecureRandom known = system;
    if (known == null) {
      known = find();
      system = known;
    }
    return known.generateSeed(length);
  }

  private static SecureRandom find() {
    Provider sun = Security.getProvider("SUN");
    if (sun == null) {
      throw new ProviderException(
          "the JDK's SUN provider, which reads the operating system's entropy, is not installed; "
              + "keep it in the list of security providers, after Aleator");
    }
    try {
      return SecureRandom.getInstance(
          sun.getService("SecureRandom", UNIX) == null ? "DRBG" : UNIX, sun);
    } catch (NoSuchAlgorithmException e) {
      throw new ProviderException("the SUN provider offers no entropy; use a complete JDK", e);
    }
  }
}
