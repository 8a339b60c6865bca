package org.aleator.cli.device;

import java.io.IOException;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.aleator.processes.spi.PathDevices;

/** Finds the optional module {@code aleator-gpu}. */
public final class OpenClModule {
  private OpenClModule() {}

  /** Returns its service without loading native code, or says how to get the module. */
  public static PathDevices load() throws IOException {
    String cure = "in a checkout, './aleator simulate fgn --device gpu' builds it, and"
        + " 'mvn -Pgpu package' makes a distribution that has it";
    try {
      return ServiceLoader.load(PathDevices.class, OpenClModule.class.getClassLoader())
          .findFirst()
          .orElseThrow(() -> new IOException("the module aleator-gpu is not installed; " + cure));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IOException("the module aleator-gpu cannot be loaded (" + e + "); " + cure, e);
    }
  }
}
