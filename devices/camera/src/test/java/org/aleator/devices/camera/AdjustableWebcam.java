package org.aleator.devices.camera;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.aleator.devices.camera.driver.ControlKnob;
import org.aleator.devices.camera.driver.TunableCamera;

/** A fake webcam as one of Aleator's own drivers would show it, with a brightness control. */
final class AdjustableWebcam extends TunableCamera {
  static final int BRIGHTNESS = 100;

  private final FakeWebcam shown;
  private final ControlKnob brightness;

  AdjustableWebcam(FakeWebcam shown, IntConsumer writer) {
    this.shown = shown;
    brightness = new ControlKnob(0, 255, BRIGHTNESS, () -> OptionalInt.of(BRIGHTNESS), writer);
  }

  @Override
  public String getName() {
    return shown.getName();
  }

  @Override
  public String path() {
    return "";
  }

  @Override
  public String driver() {
    return "";
  }

  @Override
  public String format() {
    return "GREY";
  }

  @Override
  public Dimension[] getResolutions() {
    return shown.getResolutions();
  }

  @Override
  public BufferedImage getImage() {
    return shown.getImage();
  }

  @Override
  public void open() {
    shown.open();
    tuning().maximiseNoise(Optional.empty(), Optional.empty(), Optional.of(brightness));
  }

  @Override
  public void close() {
    tuning().restore();
    shown.close();
  }

  @Override
  public boolean isOpen() {
    return shown.isOpen();
  }
}
