package org.aleator.devices.serial;

import org.aleator.devices.DeviceException;

/** An open port: a driver's only way to its device. */
public interface Line extends AutoCloseable {
  /** Returns the name that it was opened by. */
  String name();

  /** Returns whether it is still there and has no unread input. */
  boolean idle();

  /** Reads what has come, waiting a fraction of a second for it. Returns 0 if nothing came. */
  int read(byte[] buffer, int offset, int length) throws DeviceException;

  /** Sends one request. */
  void write(byte[] request) throws DeviceException;

  @Override
  void close();
}
