package org.aleator.provider;

import java.security.Provider;
import java.security.ProviderException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the status of a provider from another copy of Aleator, whose classes are not ours. The
 * agent has such a copy when the application's is in a nested jar or a web application.
 */
final class ForeignStatus {
  private ForeignStatus() {}

  /** Returns nothing if the provider is not Aleator at all. */
  static Optional<Status> of(Provider provider, String algorithm) {
    if (!provider.getClass().getName().equals(AleatorProvider.class.getName())) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          copy(provider.getClass().getMethod("status", String.class).invoke(provider, algorithm)));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new ProviderException(
          "the status of Aleator " + provider.getVersionStr()
              + " cannot be read; give the agent and the application the same version",
          e);
    }
  }

  private static Status copy(Object status) throws ReflectiveOperationException {
    List<Status> sources = new ArrayList<>();
    for (Object source : (List<?>) part(status, "sources")) {
      sources.add(copy(source));
    }
    return new Status(
        (String) part(status, "name"),
        (String) part(status, "description"),
        Status.State.valueOf(((Enum<?>) part(status, "state")).name()),
        ((Optional<?>) part(status, "failure")).map(String.class::cast),
        ((Optional<?>) part(status, "lastReseed")).map(Instant.class::cast),
        (Long) part(status, "reseeds"),
        (Long) part(status, "failures"),
        (Long) part(status, "bytes"),
        sources);
  }

  private static Object part(Object status, String name) throws ReflectiveOperationException {
    return status.getClass().getMethod(name).invoke(status);
  }
}
