package org.aleator.testing;

import java.net.URI;
import java.nio.file.Path;

/** Locates the checkout whose tests are running. */
public final class Project {
  private Project() {}

  /** Returns the folder that holds the parent POM. */
  public static Path root() {
    return Path.of(System.getProperty("aleator.root", "..")).toAbsolutePath().normalize();
  }

  /** Returns the folder or jar that a class was loaded from. */
  public static Path locationOf(Class<?> type) {
    return Path.of(
        URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
