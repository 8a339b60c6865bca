package org.aleator.provider.jvm;

import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.function.Supplier;

/** Keeps the rights of whoever happens to call first out of what all callers share. */
public final class Privileges {
  /** JEP 486. */
  private static final int FIRST_JDK_WITHOUT_SECURITY_MANAGER = 24;

  private Privileges() {}

  /**
   * Does some work with this library's rights alone. Even with no Security Manager that matters,
   * since a new thread keeps the class loader of every frame whose rights it inherits.
   */
  @SuppressWarnings("removal")
  public static <T> T own(Supplier<T> work) {
    return Runtime.version().feature() >= FIRST_JDK_WITHOUT_SECURITY_MANAGER
        ? work.get()
        : AccessController.doPrivileged((PrivilegedAction<T>) work::get);
  }
}
