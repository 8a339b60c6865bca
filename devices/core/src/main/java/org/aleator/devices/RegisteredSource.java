package org.aleator.devices;

import java.util.List;
import java.util.ServiceLoader;

/**
 * An {@link EntropySource} that an application has registered as a service, in
 * {@code META-INF/services/org.aleator.devices.EntropySource} or with {@code provides} in its
 * module. {@code aleator.sources} takes its simple or its full class name.
 *
 * <pre>{@code
 * for (RegisteredSource source : RegisteredSource.all()) {
 *   System.out.println(source.name());
 * }
 * }</pre>
 *
 * @since 0.2.0
 */
public final class RegisteredSource {
  private final ServiceLoader.Provider<EntropySource> service;

  private RegisteredSource(ServiceLoader.Provider<EntropySource> service) {
    this.service = service;
  }

  /**
   * Returns those that Aleator's own class loader can see, without making any of them.
   *
   * @throws java.util.ServiceConfigurationError if a descriptor names a class that is absent or
   *     unfit
   */
  public static List<RegisteredSource> all() {
    return ServiceLoader.load(EntropySource.class, EntropySource.class.getClassLoader()).stream()
        .map(RegisteredSource::new)
        .toList();
  }

  /** Returns the simple name of its class. */
  public String name() {
    return service.type().getSimpleName();
  }

  /** Returns the full name of its class, which tells two of the same simple name apart. */
  public String className() {
    return service.type().getName();
  }

  /**
   * Makes a new source, with its constructor that takes no arguments.
   *
   * @throws java.util.ServiceConfigurationError if the constructor throws
   */
  public EntropySource source() {
    return service.get();
  }
}
