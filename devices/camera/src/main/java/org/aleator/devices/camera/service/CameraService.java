package org.aleator.devices.camera.service;

import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.CameraSource;
import org.aleator.devices.spi.CameraSourceFactory;

/** Makes the source behind {@link org.aleator.devices.Device#CAMERA}. */
public final class CameraService implements CameraSourceFactory {
  @Override
  public EntropySource source(Settings settings) {
    return new CameraSource(settings);
  }
}
