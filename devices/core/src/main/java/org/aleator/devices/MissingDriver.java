package org.aleator.devices;

/** Stands for a device whose driver's jar is absent, and fails as an absent device would. */
record MissingDriver(Device device) implements EntropySource {
  @Override
  public String description() {
    return device.id();
  }

  @Override
  public void read(byte[] destination, Deadline deadline) throws DeviceException {
    throw new DeviceException(
        "the " + device.id() + " driver is not installed",
        "add the artifact org.aleator:aleator-devices-" + device.id()
            + " to the class path or module path");
  }

  @Override
  public void close() {}
}
