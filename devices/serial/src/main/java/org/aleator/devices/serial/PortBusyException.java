package org.aleator.devices.serial;

import org.aleator.devices.DeviceException;

/** A port that someone else holds, and that may be free in a moment. */
public final class PortBusyException extends DeviceException {
  private static final long serialVersionUID = 1;

  PortBusyException(String port) {
    super(
        port + " is busy", "close the program, or the other connection in this one, that holds it");
  }
}
