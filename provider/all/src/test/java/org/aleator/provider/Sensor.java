package org.aleator.provider;

import com.github.sarxos.webcam.WebcamDevice;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.Random;
import org.aleator.testing.camera.Film;

/** An endless covered camera. */
public final class Sensor implements WebcamDevice {
  private static final Dimension SIZE = new Dimension(160, 120);

  private final Runnable driver;
  private volatile boolean open;
  private long frames;

  /** Takes what its driver does for each frame, which may be to fail. */
  public Sensor(Runnable driver) {
    this.driver = driver;
  }

  @Override
  public BufferedImage getImage() {
    driver.run();
    Random noise = new Random(frames++ * 0x9e3779b97f4a7c15L);
    return Film.paint(SIZE.width, SIZE.height, 1, (frame, x, y) -> 30 + 3 * noise.nextGaussian())
        .images()
        .get(0);
  }

  @Override
  public String getName() {
    return "test sensor";
  }

  @Override
  public Dimension[] getResolutions() {
    return new Dimension[] {SIZE};
  }

  @Override
  public Dimension getResolution() {
    return SIZE;
  }

  @Override
  public void setResolution(Dimension size) {}

  @Override
  public void open() {
    open = true;
  }

  @Override
  public void close() {
    open = false;
  }

  @Override
  public void dispose() {}

  @Override
  public boolean isOpen() {
    return open;
  }
}
