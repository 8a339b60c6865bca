package org.aleator.agent;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a program Aleator's algorithms without a change to its code.
 *
 * <pre>{@code
 * java -javaagent:aleator-agent.jar -jar app.jar           # the provider, last, and the generators
 * java -javaagent:aleator-agent.jar=first -jar app.jar     # the provider serves new SecureRandom()
 * java -javaagent:aleator-agent.jar=provider -jar app.jar  # no generators; combines as provider,first
 * }</pre>
 */
public final class Agent {
  private Agent() {}

  /** Called by the JVM before {@code main}. */
  public static void premain(@Nullable String option, Instrumentation instrumentation)
      throws IOException, ReflectiveOperationException {
    List<String> options =
        option == null || option.isEmpty() ? List.of() : List.of(option.split(",", -1));
    if (!List.of("provider", "first").containsAll(options)) {
      // Going on would leave the program on another SecureRandom than was asked for, and an
      // exception from here makes the JVM dump core.
      warn("the options are 'provider', 'first' and 'provider,first', but it was given '" + option
          + "'");
      System.exit(2);
    }
    // The JDK's internals are opened to the installer's class loader, so that must not be the
    // application's.
    URL jar = Agent.class.getProtectionDomain().getCodeSource().getLocation();
    BundleLoader bundle = new BundleLoader(jar);
    StandInResolver.useBundle(bundle);
    bundle
        .loadClass("org.aleator.agent.Installer")
        .getMethod("install", Instrumentation.class, boolean.class, boolean.class)
        .invoke(null, instrumentation, options.contains("first"), !options.contains("provider"));
  }

  /** A logger used this early would fix the logging set-up before the application chose one. */
  static void warn(String message) {
    System.err.println("WARNING: aleator-agent: " + message);
  }
}
