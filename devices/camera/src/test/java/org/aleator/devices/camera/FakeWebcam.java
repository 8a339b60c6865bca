package org.aleator.devices.camera;

import com.github.sarxos.webcam.WebcamDevice;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntFunction;
import org.aleator.testing.camera.Film;

/** An application's own device, which shows whatever a test tells it to. */
class FakeWebcam implements WebcamDevice {
  /** The frames that a steady camera loses to warm-up at each opening. */
  static final int WARM_UP = 10;

  volatile IntFunction<BufferedImage> pictures;
  volatile String name = "Desk Camera";
  volatile Dimension resolution = new Dimension(640, 480);
  volatile boolean open;
  volatile int served;
  volatile int openings;

  FakeWebcam(IntFunction<BufferedImage> pictures) {
    this.pictures = pictures;
  }

  /** Shows the film's first frame during warm-up, then the film, then its last frame for good. */
  static FakeWebcam showing(Film film) {
    List<BufferedImage> images = film.images();
    return new FakeWebcam(i -> images.get(Math.max(0, Math.min(images.size() - 1, i - WARM_UP))));
  }

  /** Shows endless good noise. */
  static FakeWebcam covered() {
    return new FakeWebcam(FakeWebcam::noise);
  }

  static BufferedImage noise(int seed) {
    return Film.sensor(80, 60, 1, seed).images().get(0);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public Dimension[] getResolutions() {
    return new Dimension[] {
      new Dimension(640, 480), new Dimension(16, 16),
      new Dimension(1920, 1080), new Dimension(320, 240)
    };
  }

  @Override
  public Dimension getResolution() {
    return resolution;
  }

  @Override
  public void setResolution(Dimension size) {
    resolution = size;
  }

  @Override
  public synchronized BufferedImage getImage() {
    return pictures.apply(served++);
  }

  @Override
  public synchronized void open() {
    open = true;
    openings++;
  }

  @Override
  public void close() {
    open = false;
  }

  @Override
  public void dispose() {
    throw new AssertionError("the device belongs to the application");
  }

  @Override
  public boolean isOpen() {
    return open;
  }
}
