package org.aleator.devices.camera.noise;

import org.aleator.devices.DeviceException;

/** The camera works, but what it delivers earns no credit. */
public final class NoiseRefusal extends DeviceException {
  private static final long serialVersionUID = 1;

  private final NoiseFault fault;

  NoiseRefusal(NoiseFault fault, String problem, String cure) {
    super(problem, cure);
    this.fault = fault;
  }

  public NoiseFault fault() {
    return fault;
  }
}
