package org.aleator.agent;

import java.lang.instrument.Instrumentation;
import java.security.Provider;
import java.security.Security;
import java.util.List;

/** The agent's work, run inside its own class loader. Not for applications. */
public final class Installer {
  /** From this release on, {@code RandomGeneratorFactory} ignores services (JDK-8332086). */
  private static final int FIRST_JDK_WITH_FIXED_TABLE = 23;

  private Installer() {}

  /** Installs the provider, and if asked makes the JDK find the generators. */
  public static void install(Instrumentation instrumentation, boolean first, boolean generators)
      throws ReflectiveOperationException {
    installProvider(first);
    StandIns.defineMissing(
        instrumentation, StandInResolver.PROVIDER_FORM, StandInResolver.RANDOM_FORM);
    if (!generators) {
      return;
    }
    if (Runtime.version().feature() >= FIRST_JDK_WITH_FIXED_TABLE) {
      Class<?> catalogue = preferApplications(StandInResolver.GENERATORS);
      FactoryTable.extend(instrumentation, (List<?>) catalogue.getMethod("all").invoke(null));
      StandIns.defineMissing(instrumentation, StandInResolver.GENERATOR_FORM);
    } else {
      ServiceTable.install(instrumentation);
    }
  }

  private static void installProvider(boolean first) throws ReflectiveOperationException {
    Provider provider = Security.getProvider("Aleator");
    if (provider == null) {
      Class<?> type = preferApplications("org.aleator.provider.AleatorProvider");
      provider = (Provider) type.getConstructor().newInstance();
    }
    if (first) {
      Security.removeProvider(provider.getName());
      Security.insertProviderAt(provider, 1);
    } else {
      Security.addProvider(provider);
    }
  }

  /** An application that has our classes must get instances of those, or its casts would fail. */
  private static Class<?> preferApplications(String name) throws ClassNotFoundException {
    try {
      return Class.forName(name, false, ClassLoader.getSystemClassLoader());
    } catch (ClassNotFoundException e) {
      return Class.forName(name);
    }
  }
}
