package org.aleator.provider.entropy;

import org.aleator.devices.DeviceException;

/** A request was turned away because others were ahead of it. Nothing is wrong with the device. */
public final class DeviceBusyException extends DeviceException {
  private static final long serialVersionUID = 1;

  DeviceBusyException(String device) {
    super(
        device + " is busy, with more requests waiting than it can serve in time",
        "try again later, or call nextBytes, which needs no device read");
  }
}
