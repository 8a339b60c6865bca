package org.aleator.provider.entropy;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Optional;
import java.util.function.IntFunction;
import org.aleator.provider.jvm.Privileges;
import org.jspecify.annotations.Nullable;

/** The operating system's entropy, by a road that cannot lead back to this provider. */
public final class OperatingSystem {
  private static final String URANDOM = "/dev/urandom";

  private static volatile @Nullable IntFunction<byte[]> system;

  private OperatingSystem() {}

  /**
   * Returns bytes straight from {@code /dev/urandom}, or from the system's generator on Windows.
   */
  public static byte[] entropy(int length) {
    IntFunction<byte[]> known = system;
    if (known == null) {
      known = Privileges.own(OperatingSystem::find);
      system = known;
    }
    return known.apply(length);
  }

  /** The JDK's roads come first because they need no permission. In FIPS mode SUN has none. */
  private static IntFunction<byte[]> find() {
    return seedsOf("SUN", "NativePRNGNonBlocking")
        .or(OperatingSystem::urandom)
        .or(() -> seedsOf("SUN", "DRBG"))
        .or(() -> seedsOf("SunMSCAPI", "Windows-PRNG"))
        .orElseThrow(
            () -> new ProviderException("the operating system's entropy cannot be read; make "
                + URANDOM + " readable, or keep the JDK's SUN provider installed"));
  }

  /** With these algorithms {@code generateSeed} neither buffers nor post-processes. */
  private static Optional<IntFunction<byte[]>> seedsOf(String providerName, String algorithm) {
    Provider provider = Security.getProvider(providerName);
    try {
      return provider == null
          ? Optional.empty()
          : Optional.of(SecureRandom.getInstance(algorithm, provider)::generateSeed);
    } catch (NoSuchAlgorithmException e) {
      return Optional.empty();
    }
  }

  private static Optional<IntFunction<byte[]>> urandom() {
    File device = new File(URANDOM);
    // A plain file of that name, as in a careless chroot or on Windows, is no source of entropy.
    if (device.isFile()) {
      return Optional.empty();
    }
    try {
      // It stays open, for a process may run out of descriptors. No interrupt closes this stream.
      InputStream stream = new FileInputStream(device);
      return Optional.of(length -> read(stream, length));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static byte[] read(InputStream stream, int length) {
    byte[] bytes = new byte[length];
    try {
      if (stream.readNBytes(bytes, 0, length) < length) {
        throw new IOException("it has no more bytes");
      }
      return bytes;
    } catch (IOException e) {
      throw new ProviderException(URANDOM + " cannot be read: " + e.getMessage(), e);
    }
  }
}
