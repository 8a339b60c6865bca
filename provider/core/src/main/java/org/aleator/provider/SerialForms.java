package org.aleator.provider;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.security.Security;

/**
 * What a serialised {@code SecureRandom} holds of this provider: names, and nothing else. Settings
 * stay behind too, so that a stream cannot choose a device or whom to trust.
 */
final class SerialForms {
  static final int VERSION = 1;

  private SerialForms() {}

  /** Stands for the provider. */
  record ProviderName(int version) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return provider(version);
    }
  }

  /** Stands for one generator, which touches no device until it is used. */
  record Instance(int version, String algorithm, boolean predictionResistant)
      implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      Algorithm found = provider(version)
          .algorithm(algorithm)
          .orElseThrow(() -> new InvalidObjectException("Aleator has no algorithm " + algorithm));
      return new AleatorSpi(found, predictionResistant, null);
    }
  }

  static InvalidObjectException bypassed() {
    return new InvalidObjectException("this stream was not written by Aleator");
  }

  private static AleatorProvider provider(int version) throws InvalidObjectException {
    if (version != VERSION) {
      throw new InvalidObjectException(
          "the stream has version " + version + " of Aleator's form; use a newer Aleator");
    }
    return Security.getProvider(AleatorProvider.NAME) instanceof AleatorProvider installed
        ? installed
        : Uninstalled.PROVIDER;
  }

  /** Made when first needed, and shared so that all copies share their devices. */
  private static final class Uninstalled {
    static final AleatorProvider PROVIDER = new AleatorProvider();
  }
}
