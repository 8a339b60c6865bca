package org.aleator.devices.camera.driver;

/**
 * A camera control that was set.
 *
 * @param name what it controls, such as {@code gain}
 * @param original its value before, which is restored on close
 * @param requested the value that was asked for
 * @param granted the value that the camera read back
 */
public record ControlChange(String name, int original, int requested, int granted) {}
