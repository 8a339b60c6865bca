package org.aleator.provider.adverse.crac;

/** Stands in for a JDK's {@code jdk.crac.Core}, which {@code org.crac} finds by reflection. */
public final class Core {
  private static final Context GLOBAL = new Context();

  private Core() {}

  public static Context getGlobalContext() {
    return GLOBAL;
  }

  public static void checkpointRestore() {
    checkpoint();
    restore();
  }

  /** Collects first, for {@code org.crac} holds resources weakly. */
  public static void checkpoint() {
    System.gc();
    GLOBAL.resources.forEach(resource -> resource.beforeCheckpoint(GLOBAL));
  }

  public static void restore() {
    GLOBAL.resources.forEach(resource -> resource.afterRestore(GLOBAL));
  }
}
