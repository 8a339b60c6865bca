package org.aleator.learning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * Cuts DJL off from the network. Left alone it reports its use when its engine starts, and
 * downloads native code that it does not find.
 */
final class Offline {
  private Offline() {}

  /**
   * Sets the system properties that DJL reads as it starts, so it comes before any use of DJL.
   *
   * @throws IOException if the environment overrides them, or others can write the native cache
   */
  static synchronized void enforce() throws IOException {
    configure(System.getenv(), System.getProperties());
  }

  static void configure(Map<String, String> environment, Properties properties) throws IOException {
    properties.setProperty("ai.djl.offline", "true");
    properties.setProperty("OPT_OUT_TRACKING", "true");
    // DJL lets the environment win over a property, and a JVM cannot change its environment.
    for (String name : List.of("DJL_OFFLINE", "OPT_OUT_TRACKING")) {
      if (!Boolean.parseBoolean(environment.getOrDefault(name, "true"))) {
        throw new IOException("the environment variable " + name
            + " would let DJL use the network; unset it or set it to true");
      }
    }
    Path cache = NativeCache.prepare(cache(environment, properties));
    properties.setProperty("ENGINE_CACHE_DIR", cache.toString());
    // Matrices this small gain little from more threads, and their sums would then vary in order.
    properties.putIfAbsent("ai.djl.pytorch.num_threads", "1");
    properties.putIfAbsent("ai.djl.pytorch.num_interop_threads", "1");
  }

  /** Follows DJL's own order, but never falls back to the shared temporary folder as DJL does. */
  private static Path cache(Map<String, String> environment, Properties properties)
      throws IOException {
    for (String name : List.of("ENGINE_CACHE_DIR", "DJL_CACHE_DIR")) {
      String folder = environment.getOrDefault(name, properties.getProperty(name));
      if (folder != null) {
        if (folder.isEmpty()) {
          throw new IOException(name + " is empty; unset it or name a folder");
        }
        return Path.of(folder);
      }
    }
    return Path.of(properties.getProperty("user.home"), ".aleator", "djl");
  }
}
