package org.aleator.devices.camera.driver;

import java.security.AccessController;
import java.security.PrivilegedAction;

/** Makes daemon threads that keep neither the class loader nor the permissions of their maker. */
public final class CameraThreads {
  private CameraThreads() {}

  /** Returns a thread that has not started. */
  @SuppressWarnings("removal") // Until JDK 24, a thread keeps the protection domains of its makers.
  public static Thread create(String name, Runnable task, boolean inheritsThreadLocals) {
    PrivilegedAction<Thread> creation = () -> new Thread(null, task, name, 0, inheritsThreadLocals);
    Thread thread = AccessController.doPrivileged(creation);
    thread.setDaemon(true);
    thread.setContextClassLoader(CameraThreads.class.getClassLoader());
    return thread;
  }
}
