package org.aleator.devices.blocking;

import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;

/** Reads, tests and conditions a device's bytes, blocking for as long as its driver does. */
public interface BlockingReader {
  /** Names the real origin of the bytes. It does no I/O, and may be called from any thread. */
  String description();

  /** Returns fresh bytes of full entropy. Calls come from different threads, but never overlap. */
  byte[] read(int length, Deadline deadline) throws DeviceException;

  /** Returns the failure for a read that has not ended by its deadline. */
  DeviceException tooSlow(Deadline deadline);
}
