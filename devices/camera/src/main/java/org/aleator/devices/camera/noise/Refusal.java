package org.aleator.devices.camera.noise;

import org.aleator.devices.DeviceException;

/** The camera works, but what it delivers earns no credit. */
public final class Refusal extends DeviceException {
  private static final long serialVersionUID = 1;

  private final Fault fault;

  Refusal(Fault fault, String problem, String cure) {
    super(problem, cure);
    this.fault = fault;
  }

  public Fault fault() {
    return fault;
  }
}
