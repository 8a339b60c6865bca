package org.aleator.devices.token;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.blocking.BlockingReader;
import org.aleator.devices.health.Conditioner;
import org.aleator.devices.health.CycleDetector;
import org.aleator.devices.health.HealthTests;
import org.jspecify.annotations.Nullable;

/** Reads another provider's {@code SecureRandom}. It never seeds it, or logs in to a token. */
public final class TokenReader implements BlockingReader {
  /** The credit for a byte. A token's generator hides how good the noise behind it is. */
  private static final int BITS_PER_BYTE = 2;

  /** Each request's size. SunPKCS11 answers one of up to 32 bytes from a buffer of older bytes. */
  private static final int SAMPLES_PER_BLOCK = Conditioner.BITS_PER_BLOCK / BITS_PER_BYTE;

  private static final String RECONNECT =
      "reconnect the token, and stop using it if this happens again";

  private final TokenLocator locator;
  private final CycleDetector cycles = new CycleDetector();
  private HealthTests tests = new HealthTests(BITS_PER_BYTE);
  private @Nullable SecureRandom token;

  /**
   * Makes the reader without touching any provider.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public TokenReader(Settings settings) {
    locator = new TokenLocator(settings);
  }

  @Override
  public String description() {
    return locator.description();
  }

  @Override
  public DeviceException tooSlow(Deadline deadline) {
    return new DeviceException(
        description() + " gave too few bytes within " + deadline,
        "check the token and its connection, or raise aleator.timeout");
  }

  @Override
  public byte[] read(int length, Deadline deadline) throws DeviceException {
    SecureRandom open = token;
    // After any failure the token is looked up and started afresh.
    token = null;
    try {
      if (open == null) {
        open = locator.open();
        tests = new HealthTests(BITS_PER_BYTE);
      }
      while (!tests.startedUp()) {
        Arrays.fill(sample(open, deadline), (byte) 0);
      }
      byte[] entropy = new byte[length];
      Conditioner conditioner = new Conditioner();
      for (int done = 0; done < length; done += conditioner.emit(entropy, done)) {
        byte[] samples = sample(open, deadline);
        conditioner.add(samples, 0, samples.length, samples.length * BITS_PER_BYTE);
        Arrays.fill(samples, (byte) 0);
      }
      token = open;
      return entropy;
    } catch (RuntimeException | LinkageError e) {
      throw new DeviceException(
          description() + " cannot be read (" + TokenLocator.reason(e) + ")", RECONNECT, e);
    }
  }

  private byte[] sample(SecureRandom open, Deadline deadline) throws DeviceException {
    byte[] samples = draw(open);
    if (deadline.passed()) {
      throw tooSlow(deadline);
    }
    Optional<String> failure = samples.length == SAMPLES_PER_BLOCK
        ? tests.test(samples, 0, samples.length).or(() -> cycles.test(samples))
        : Optional.of("it gave " + samples.length + " of " + SAMPLES_PER_BLOCK + " bytes");
    if (failure.isPresent()) {
      throw new DeviceException(description() + " is faulty: " + failure.get(), RECONNECT);
    }
    return samples;
  }

  /** Prefers seed bytes, since a provider's other bytes may come from a generator on this host. */
  private static byte[] draw(SecureRandom open) {
    try {
      return open.generateSeed(SAMPLES_PER_BLOCK);
    } catch (UnsupportedOperationException e) {
      byte[] samples = new byte[SAMPLES_PER_BLOCK];
      open.nextBytes(samples);
      return samples;
    }
  }
}
