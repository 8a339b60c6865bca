package org.aleator.devices.camera.driver;

import org.aleator.devices.DeviceException;

/** The ways in which a camera fails to deliver frames at all, each with its cure. */
public enum CameraTrouble {
  BUSY("the camera %s is busy", "close the program that is using it"),
  FORBIDDEN(
      "no permission to use the camera %s",
      "add this user to the group that owns it, usually video, and log in again"),
  UNPLUGGED("the camera %s was unplugged", "plug it in again"),
  STALLED("the camera %s gave no frame in time", "reconnect it, or raise aleator.timeout");

  private final String problem;
  private final String cure;

  CameraTrouble(String problem, String cure) {
    this.problem = problem;
    this.cure = cure;
  }

  /** Returns the failure of the camera with that name. */
  public DeviceException of(String camera) {
    return new DeviceException(problem.replace("%s", camera), cure);
  }
}
