package org.aleator.generators.bulk;

import java.lang.System.Logger.Level;
import java.util.Locale;
import java.util.Optional;

/** The setting {@code aleator.vectors}, and what this JVM allows. */
enum VectorMode {
  /** The first form that a trial shows to be faster than the plain one. */
  AUTO,
  /** The Vector API, if it is there, from the first call and however slow. */
  ALWAYS,
  /** No Vector API and no trial. */
  NEVER;

  /** False if HotSpot runs without its optimising compiler, and so vectorises nothing. */
  static final boolean OPTIMISING = isOptimising(System.getProperty("java.vm.info", ""));

  static final boolean HAS_API = linkApi();
  static final VectorMode CURRENT = read();

  private static boolean isOptimising(String compilers) {
    return !compilers.contains("emulated-client") && !compilers.contains("interpreted");
  }

  private static boolean linkApi() {
    Optional<Module> api = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (api.isEmpty()) {
      return false;
    }
    // A "requires static" would make javac warn in every module that requires ours.
    VectorMode.class.getModule().addReads(api.get());
    return true;
  }

  /**
   * Warns rather than throws: the values do not depend on it, and this runs in a class initialiser.
   */
  private static VectorMode read() {
    String setting = System.getProperty("aleator.vectors", System.getenv("ALEATOR_VECTORS"));
    try {
      return setting == null || setting.isBlank()
          ? AUTO
          : valueOf(setting.strip().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      log(
          Level.ERROR,
          "aleator.vectors must be auto, always or never, but was \"" + setting + "\"; using auto");
      return AUTO;
    }
  }

  static void log(Level level, String message) {
    System.getLogger("org.aleator.generators").log(level, message);
  }
}
