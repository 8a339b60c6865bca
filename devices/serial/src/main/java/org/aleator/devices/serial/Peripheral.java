package org.aleator.devices.serial;

import org.aleator.devices.DeviceException;

/**
 * The device that a driver expects on its port, as messages speak of it.
 *
 * @param name such as {@code the QCicada}
 * @param portFinder what a user can find its port with
 */
public record Peripheral(String name, String portFinder) {
  DeviceException missing(String port) {
    return new DeviceException(
        "the port " + port + " does not exist",
        "plug " + name + " in, or find its port with " + portFinder);
  }

  DeviceException notSerial(String problem) {
    return new DeviceException(problem, "find " + name + "'s port with " + portFinder);
  }

  DeviceException unplugged(String port) {
    return new DeviceException(name + " on " + port + " was unplugged", "plug it in again");
  }
}
