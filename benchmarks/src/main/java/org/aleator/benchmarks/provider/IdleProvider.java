package org.aleator.benchmarks.provider;

import java.security.Provider;
import java.security.SecureRandomSpi;
import java.util.List;
import java.util.Map;

/** Offers the algorithm {@code Idle}, which takes no lock and writes one byte. */
final class IdleProvider extends Provider {
  private static final long serialVersionUID = 1;

  IdleProvider() {
    super("Idle", "1", "the least that a provider can do");
    putService(
        new Service(
            this,
            "SecureRandom",
            "Idle",
            Idle.class.getName(),
            List.of(),
            Map.of("ThreadSafe", "true")) {
          @Override
          public Object newInstance(Object parameters) {
            return new Idle();
          }
        });
  }

  private static final class Idle extends SecureRandomSpi {
    private static final long serialVersionUID = 1;

    /** A constant would let the compiler fold the whole request away. */
    private byte count;

    @Override
    protected void engineNextBytes(byte[] bytes) {
      bytes[0] = count++;
    }

    @Override
    protected void engineSetSeed(byte[] seed) {}

    @Override
    protected byte[] engineGenerateSeed(int length) {
      return new byte[length];
    }
  }
}
