package org.aleator.cli.serve;

import java.security.ProviderException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.aleator.provider.AleatorProvider;
import org.aleator.provider.Status;

/** One of the provider's algorithms as the service's supply. */
final class ProviderSupply implements Supply {
  /** A status describes every source, which is too much work for each of many requests. */
  private static final Duration GOOD_NEWS_LASTS = Duration.ofMillis(1);

  private final RandomGenerator random;
  private final Supplier<Status> status;
  private final LongSupplier nanoTime;
  private volatile long trustedUntil;

  ProviderSupply(SecureRandom random) {
    this(random, () -> AleatorProvider.status(random).orElseThrow(), System::nanoTime);
  }

  ProviderSupply(RandomGenerator random, Supplier<Status> status, LongSupplier nanoTime) {
    this.random = random;
    this.status = status;
    this.nanoTime = nanoTime;
    trustedUntil = nanoTime.getAsLong();
  }

  /**
   * The provider outlasts its device by {@code maxAge}, but a remote client cannot ask it how it
   * is, so the service stops at the first known failure. Drawing first makes it retry the device.
   */
  @Override
  public void fill(byte[] bytes) {
    random.nextBytes(bytes);
    long now = nanoTime.getAsLong();
    if (now - trustedUntil >= 0) {
      Optional<String> failure = failure();
      if (failure.isPresent()) {
        throw new ProviderException(failure.get());
      }
      trustedUntil = now + GOOD_NEWS_LASTS.toNanos();
    }
  }

  @Override
  public Optional<String> failure() {
    return status.get().failure();
  }

  @Override
  public List<Source> sources() {
    return status.get().sources().stream()
        .map(source -> new Source(
            source.name(),
            source.failure().isEmpty(),
            source.reseeds(),
            source.failures(),
            source.lastReseed().map(time -> time.toEpochMilli() / 1e3).orElse(0.0)))
        .toList();
  }
}
