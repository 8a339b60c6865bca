package org.aleator.devices.camera.openpnp;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.io.UncheckedIOException;
import java.util.List;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.JnaLoader;
import org.openpnp.capture.OpenPnpCapture;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/** Finds the cameras that openpnp-capture can see. */
public final class OpenPnpDriver implements WebcamDriver {
  private static boolean loaded;

  private static synchronized void load() throws DeviceException {
    if (!loaded) {
      // Level 0 keeps all but emergencies off the console.
      JnaLoader.bind(
              OpenPnpCapture.class,
              "openpnp-capture",
              () -> DebugLine.hideWhileLoading(() -> OpenpnpCaptureLibrary.INSTANCE))
          .Cap_setLogLevel(0);
      loaded = true;
    }
  }

  @Override
  public List<WebcamDevice> getDevices() {
    try {
      load();
    } catch (DeviceException e) {
      throw new UncheckedIOException(e);
    }
    // A context lists the cameras as they were when it was made, so none is kept.
    OpenPnpCapture context = new OpenPnpCapture();
    try {
      return context.getDevices().stream().<WebcamDevice>map(OpenPnpCamera::new).toList();
    } finally {
      context.close();
    }
  }

  @Override
  public boolean isThreadSafe() {
    return false;
  }
}
