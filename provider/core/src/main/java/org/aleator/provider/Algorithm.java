package org.aleator.provider;

import java.security.ProviderException;
import java.security.SecureRandom;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.aleator.provider.entropy.Reentry;
import org.aleator.provider.jvm.Privileges;
import org.aleator.provider.jvm.StackRoom;
import org.aleator.provider.pool.Pool;
import org.jspecify.annotations.Nullable;

/** One of a provider's algorithms. It reads its settings and makes its pool on first use. */
final class Algorithm {
  private final String name;
  private final Supplier<Pool> factory;
  private final BooleanSupplier wantsJmx;
  private final AtomicReference<@Nullable Pool> pool = new AtomicReference<>();
  private final AtomicReference<@Nullable Monitoring> monitoring = new AtomicReference<>();
  private volatile Optional<String> refusal = Optional.empty();
  private volatile boolean closed;

  Algorithm(String name, Supplier<Pool> factory, BooleanSupplier wantsJmx) {
    this.name = name;
    this.factory = factory;
    this.wantsJmx = wantsJmx;
  }

  String name() {
    return name;
  }

  /**
   * Returns the pool, or null if there is none yet and a seeding is what asks for randomness.
   *
   * @throws ProviderException if a setting has a bad value or the DRBG fails its test
   */
  @Nullable
  Pool pool() {
    Pool made = pool.get();
    if (made != null) {
      return made;
    }
    requireRoomForFirstUse();
    return Reentry.isMarked() ? null : Privileges.own(this::make);
  }

  /** The first use initialises many classes, and a stack overflow would break those for good. */
  void requireRoomForFirstUse() {
    if (pool.get() == null) {
      StackRoom.requireForFirstUse();
    }
  }

  /** Holds no lock, since callers may hold any. Of pools made in a race, one is kept. */
  private Pool make() {
    boolean jmx;
    Pool made;
    try {
      jmx = wantsJmx.getAsBoolean();
      made = Reentry.marked(factory::get);
    } catch (IllegalArgumentException | ProviderException e) {
      refusal = Optional.ofNullable(e.getMessage());
      throw new ProviderException(name + " is not available: " + e.getMessage(), e);
    }
    if (pool.compareAndSet(null, made)) {
      if (jmx) {
        monitoring.set(Reentry.marked(() -> new Monitoring(made::status)));
      }
      if (closed) {
        close();
      }
    }
    return Objects.requireNonNull(pool.get());
  }

  /**
   * Makes sure that the algorithm works, on behalf of {@code getInstance}.
   *
   * <p>{@code new SecureRandom()} is left to find out at its first request. The JDK calls it while
   * initialising classes and holding locks that opening a device needs, and a class such as
   * {@code UUID} whose initialiser has failed stays broken after the device is back.
   */
  void open() {
    Pool made = pool.get();
    if ((made == null || !made.isReady()) && !isCalledByConstructor()) {
      made = pool();
      if (made != null) {
        made.open();
      }
    }
  }

  private static boolean isCalledByConstructor() {
    return StackWalker.getInstance()
        .walk(frames -> frames
            .dropWhile(frame -> frame.getClassName().startsWith(Algorithm.class.getPackageName()))
            .takeWhile(frame -> frame.getClassName().equals(SecureRandom.class.getName()))
            .anyMatch(frame -> frame.getMethodName().equals("<init>")));
  }

  Status status() {
    Pool made = pool.get();
    if (made != null) {
      return made.status();
    }
    Optional<String> failure = refusal;
    Status.State state = failure.isPresent() ? Status.State.FAILED : Status.State.UNUSED;
    return new Status(name, toString(), state, failure, Optional.empty(), 0, 0, 0, List.of());
  }

  void close() {
    closed = true;
    Pool made = pool.get();
    if (made != null) {
      made.close();
    }
    Monitoring beans = monitoring.getAndSet(null);
    if (beans != null) {
      beans.unregister();
    }
  }

  @Override
  public String toString() {
    Pool made = pool.get();
    return made == null ? name + " (not seeded yet)" : made.toString();
  }
}
