package org.aleator.agent;

import java.lang.instrument.Instrumentation;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of the table of generators in JDK 17 to 22, which is filled once, through the
 * first caller's class loader, and then keeps that loader for ever. This one gives each caller the
 * JDK's generators, then the services that the caller can see in the order of their descriptors.
 */
final class ServiceTable extends AbstractMap<String, ServiceLoader.Provider<RandomGenerator>> {
  private static final String HOLDER = "java.util.random.RandomGeneratorFactory$FactoryMapHolder";

  /** A hash map, as the JDK's is, so that they keep their order. */
  private final Map<String, ServiceLoader.Provider<RandomGenerator>> jdks = new HashMap<>();

  /** The values are weak too, since they lead back to their keys. */
  private final Map<ClassLoader, WeakReference<List<ServiceLoader.Provider<RandomGenerator>>>>
      found = Collections.synchronizedMap(new WeakHashMap<>());

  private ServiceTable() {
    ServiceLoader.load(ModuleLayer.boot(), RandomGenerator.class).stream()
        .filter(service -> service.type().getModule().getName().matches("(java|jdk)\\..*"))
        .forEach(service -> jdks.put(service.type().getSimpleName(), service));
  }

  /** Replaces the JDK's table, or warns and leaves it as it was. */
  static void install(Instrumentation instrumentation) throws ReflectiveOperationException {
    Optional<String> obstacle =
        JdkInternals.rewrite(instrumentation, HOLDER, ReplaceableMap::rewrite);
    if (obstacle.isEmpty()) {
      table(instrumentation).set(null, new ServiceTable());
    } else if (!isInstalled(instrumentation)) {
      Agent.warn("cannot replace the table of generators in JDK " + Runtime.version() + " ("
          + obstacle.get()
          + "), so its first caller decides what it holds; use Generators.of instead");
    }
  }

  /** Returns whether the agent was given twice, and its first run has done the work. */
  private static boolean isInstalled(Instrumentation instrumentation) {
    try {
      return table(instrumentation)
          .get(null)
          .getClass()
          .getName()
          .equals(ServiceTable.class.getName());
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Lets the JDK fill its table out of the application's sight. */
  private static Field table(Instrumentation instrumentation) throws ReflectiveOperationException {
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      return JdkInternals.field(instrumentation, Class.forName(HOLDER), ReplaceableMap.FIELD);
    } finally {
      thread.setContextClassLoader(context);
    }
  }

  @Override
  public ServiceLoader.@Nullable Provider<RandomGenerator> get(@Nullable Object name) {
    ServiceLoader.Provider<RandomGenerator> known = jdks.get(name);
    return known != null ? known : forCaller().get(name);
  }

  @Override
  public Set<Entry<String, ServiceLoader.Provider<RandomGenerator>>> entrySet() {
    return forCaller().entrySet();
  }

  @SuppressWarnings(
      "removal") // A caller under a Security Manager may have no right to class loaders.
  private Map<String, ServiceLoader.Provider<RandomGenerator>> forCaller() {
    return AccessController.doPrivileged((PrivilegedAction<
            Map<String, ServiceLoader.Provider<RandomGenerator>>>)
        () -> {
          Map<String, ServiceLoader.Provider<RandomGenerator>> table = new LinkedHashMap<>(jdks);
          for (ClassLoader loader : CallersLoaders.find()) {
            services(loader).forEach(each -> table.putIfAbsent(each.type().getSimpleName(), each));
          }
          return table;
        });
  }

  private List<ServiceLoader.Provider<RandomGenerator>> services(ClassLoader loader) {
    WeakReference<List<ServiceLoader.Provider<RandomGenerator>>> earlier = found.get(loader);
    List<ServiceLoader.Provider<RandomGenerator>> services = earlier == null ? null : earlier.get();
    if (services == null) {
      services = ServiceLoader.load(RandomGenerator.class, loader).stream().toList();
      found.put(loader, new WeakReference<>(services));
    }
    return services;
  }
}
