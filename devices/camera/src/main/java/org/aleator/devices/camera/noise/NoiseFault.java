package org.aleator.devices.camera.noise;

import java.util.Locale;

/** The ways in which frames can fail to be sensor noise, each with its cure. */
public enum NoiseFault {
  CLAMPED("the camera clamps its noise to black", "raise its brightness or gain"),
  SATURATED("the camera is saturated", "cover the lens"),
  LIGHT("the camera sees light", "cover the lens"),
  FROZEN("the camera's picture is frozen", "reconnect the camera"),
  LOOPING("the camera's frames repeat in a loop", "use a real camera, not a recording"),
  MOVING(
      "the camera repeats a picture that only moves",
      "reconnect the camera, and use a real one, not a recording"),
  FLICKER(
      "the camera shows a fixed pattern that only flickers",
      "raise its gain, or use another camera"),
  QUIET(
      "the camera shows too little noise",
      "raise its gain, and turn off its noise reduction and compression"),
  COMPRESSED("the camera's frames are compressed", "use an uncompressed format, or another camera"),
  UPSCALED(
      "the camera's frames are upscaled",
      "turn off digital zoom, or change aleator.camera.resolution"),
  SMOOTHED(
      "the camera's neighbouring pixels move together",
      "turn off its smoothing, or try aleator.camera.resolution=max"),
  DENOISED(
      "the camera denoises by blending successive frames",
      "turn off its noise reduction, or use another camera"),
  RESIZED("the camera's frame size changed", "stop whatever changes its format, and try again");

  private final String problem;
  private final String cure;

  NoiseFault(String problem, String cure) {
    this.problem = problem;
    this.cure = cure;
  }

  /** Returns the refusal, with the measurement that shows the fault. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  public NoiseRefusal shownBy(String evidence, Object... values) {
    return new NoiseRefusal(
        this, problem + " (" + String.format(Locale.ROOT, evidence, values) + ")", cure);
  }
}
