package org.aleator.provider.adverse;

import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/** Takes some types of service out of all the JDK's providers, as a JDK in FIPS mode does. */
final class StrippedProviders {
  private StrippedProviders() {}

  public static void main(String[] types) {
    for (Provider original : Security.getProviders()) {
      Security.removeProvider(original.getName());
      Security.addProvider(new Stripped(original, List.of(types)));
    }
    Programs.makeDefault();
    SecureRandom random = new SecureRandom();
    System.out.println("different "
        + (!UUID.randomUUID().equals(UUID.randomUUID())
            && !Arrays.equals(random.generateSeed(16), random.generateSeed(16))));
    System.out.println(random);
  }

  private static final class Stripped extends Provider {
    private final Provider original;
    private final List<String> removed;

    Stripped(Provider original, List<String> removed) {
      super(original.getName(), original.getVersionStr(), "stripped");
      this.original = original;
      this.removed = removed;
    }

    @Override
    public Service getService(String type, String algorithm) {
      return removed.contains(type) ? null : original.getService(type, algorithm);
    }
  }
}
