package org.aleator.agent;

import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the class loaders in which the present caller's libraries may be. */
final class CallersLoaders {
  private CallersLoaders() {}

  /**
   * Returns the context class loader, those of the classes on the stack, and the system's. The
   * first alone would not do: on the common pool it knows nothing of an application in a nested
   * jar.
   */
  static Set<ClassLoader> find() {
    Set<ClassLoader> loaders = new LinkedHashSet<>();
    loaders.add(Thread.currentThread().getContextClassLoader());
    StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .forEach(frame -> loaders.add(frame.getDeclaringClass().getClassLoader()));
    loaders.removeIf(loader -> loader == null || BundleLoader.NAME.equals(loader.getName()));
    loaders.add(ClassLoader.getSystemClassLoader());
    return loaders;
  }
}
