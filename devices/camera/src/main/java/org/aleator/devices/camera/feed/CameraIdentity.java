package org.aleator.devices.camera.feed;

import com.github.sarxos.webcam.WebcamDevice;
import java.util.regex.Pattern;
import org.aleator.devices.camera.driver.TunableCamera;

/**
 * What a camera says of itself.
 *
 * @param name its name
 * @param path what the operating system calls it, or empty
 * @param driver the software behind it
 */
public record CameraIdentity(String name, String path, String driver) {
  /** Whole words where a real maker's name contains them, as OBSBOT does. */
  private static final Pattern VIRTUAL = Pattern.compile("(?i)virtual|loopback|dummy|fake|akvcam"
      + "|manycam|droidcam|epoccam|iriun|xsplit|splitcam|camtwist|mmhmm|youcam|snap camera"
      + "|nvidia broadcast|screen.?capture|\\b(vivid|vivi|vimc|obs|ndi|vcam|camo)\\b");

  static CameraIdentity of(WebcamDevice device) {
    String name = String.valueOf(device.getName());
    return device instanceof TunableCamera camera
        ? new CameraIdentity(name, camera.path(), camera.driver())
        : new CameraIdentity(name, "", "");
  }

  /** Returns whether its name or driver is that of a camera made by software. */
  public boolean virtual() {
    return VIRTUAL.matcher(name + " " + driver).find();
  }

  /** Returns its name for messages. */
  public String label() {
    return "'" + name + "'" + (path.isEmpty() ? "" : " at " + path);
  }
}
