package org.aleator.provider;

import java.lang.ref.WeakReference;
import java.security.Provider;
import java.security.Security;
import org.jspecify.annotations.Nullable;

/**
 * One application's hold on the provider in {@link Security}'s list, from
 * {@link AleatorProvider#install()}. Close it when the application stops.
 *
 * <pre>{@code
 * try (Installation aleator = AleatorProvider.install()) {
 *   SecureRandom random = SecureRandom.getInstance("AleatorDRBG");
 * }
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Installation implements AutoCloseable {
  /**
   * Marks a provider whose application is running, in a way that other copies of Aleator can read.
   */
  private static final String HELD = "Aleator.held";

  private static final String AGENTS_LOADER = "aleator-agent";

  /** All copies of Aleator in a JVM share this class, and so this lock. */
  private static final Object LOCK = Security.class;

  /** What this copy of Aleator has installed, for as long as anyone holds it. */
  private static final class Own {
    final AleatorProvider provider = new AleatorProvider();
    WeakReference<@Nullable Provider> displaced = new WeakReference<>(null);
    int holders;
  }

  private static @Nullable Own current;

  private final Provider provider;
  private @Nullable Own held;

  private Installation(Provider provider, @Nullable Own held) {
    this.provider = provider;
    this.held = held;
  }

  static Installation open() {
    synchronized (LOCK) {
      Provider found = Security.getProvider(AleatorProvider.NAME);
      if (found != null && found.getProperty(HELD) == null && outlastsThisCopy(found)) {
        return new Installation(found, null);
      }
      Own own = current == null ? new Own() : current;
      if (!isInstalled(own.provider)) {
        own.provider.put(HELD, "true");
        own.displaced = new WeakReference<>(found);
        Security.removeProvider(AleatorProvider.NAME);
        Security.addProvider(own.provider);
      }
      current = own;
      own.holders++;
      return new Installation(own.provider, own);
    }
  }

  /**
   * Returns whether a provider belongs to the whole JVM or server, and not to another application.
   */
  private static boolean outlastsThisCopy(Provider provider) {
    ClassLoader owner = provider.getClass().getClassLoader();
    return owner == null
        || AGENTS_LOADER.equals(owner.getName())
        || isOrInherits(Installation.class.getClassLoader(), owner)
        || isOrInherits(ClassLoader.getSystemClassLoader(), owner);
  }

  private static boolean isOrInherits(@Nullable ClassLoader loader, ClassLoader ancestor) {
    return loader != null
        && (loader.equals(ancestor) || isOrInherits(loader.getParent(), ancestor));
  }

  @SuppressWarnings("ReferenceEquality") // Providers are maps, and equal if their entries are.
  private static boolean isInstalled(Provider provider) {
    return Security.getProvider(AleatorProvider.NAME) == provider;
  }

  /**
   * Returns the provider that this application uses. Pass it to {@code SecureRandom.getInstance}
   * where other applications in the JVM may install their own.
   */
  public Provider provider() {
    return provider;
  }

  /**
   * Removes and closes the provider, unless it was the JVM's own or is still held. One that it took
   * the place of is put back if its application still runs.
   */
  @Override
  public void close() {
    Own own;
    synchronized (LOCK) {
      own = held;
      held = null;
      if (own == null || --own.holders > 0) {
        return;
      }
      current = null;
      own.provider.remove(HELD);
      if (isInstalled(own.provider)) {
        Security.removeProvider(AleatorProvider.NAME);
        Provider displaced = own.displaced.get();
        if (displaced != null && displaced.getProperty(HELD) != null) {
          Security.addProvider(displaced);
        }
      }
    }
    own.provider.close();
  }
}
