package org.aleator.devices.camera.v4l2;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.Camera;
import org.aleator.devices.camera.driver.Knob;
import org.jspecify.annotations.Nullable;

/** One {@code /dev/video} device. Its images are grey, and hold the luma bytes as they came. */
final class V4l2Camera extends Camera {
  private final Node.Opener opener;
  private final Path path;
  private final String name;
  private final String driver;
  private @Nullable Node node;
  private @Nullable FrameStream stream;

  V4l2Camera(Node.Opener opener, Path path, String name, String driver) {
    this.opener = opener;
    this.path = path;
    this.name = name;
    this.driver = driver;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String path() {
    return path.toString();
  }

  @Override
  public String driver() {
    return driver;
  }

  @Override
  public String format() {
    return stream == null ? "none" : stream.layout().format().name();
  }

  @Override
  public Dimension[] getResolutions() {
    try (Node asked = opener.open(path)) {
      return Offer.all(asked, path).stream().map(Offer::size).distinct().toArray(Dimension[]::new);
    } catch (DeviceException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void open() {
    Dimension size = getResolution();
    try {
      Node opened = opener.open(path);
      node = opened;
      List<Offer> offers = Offer.all(opened, path);
      Offer offer =
          offers.stream().filter(o -> o.size().equals(size)).findFirst().orElse(offers.get(0));
      stream = new FrameStream(opened, path, offer, System::nanoTime);
      // Only now is the camera known to be ours: a busy one accepts controls too, and they would
      // spoil another program's picture.
      tune(opened);
    } catch (DeviceException e) {
      close();
      throw new UncheckedIOException(e);
    }
  }

  private void tune(Node opened) {
    tuning().set("automatic gain", knob(opened, Videodev.V4L2_CID_AUTOGAIN), knob -> 0);
    // USB cameras have no separate switch: their automatic exposure also drives the gain.
    Optional<Knob> exposureMode = knob(opened, Videodev.V4L2_CID_EXPOSURE_AUTO);
    tuning().set("exposure mode", exposureMode, knob -> Videodev.V4L2_EXPOSURE_MANUAL);
    tuning()
        .maximiseNoise(
            knob(opened, Videodev.V4L2_CID_GAIN),
            knob(opened, Videodev.V4L2_CID_SHARPNESS),
            knob(opened, Videodev.V4L2_CID_BRIGHTNESS));
  }

  private static Optional<Knob> knob(Node node, int id) {
    ByteBuffer query = Node.structure(Videodev.VIDIOC_QUERYCTRL).putInt(Videodev.QUERYCTRL_ID, id);
    if (node.ioctl(Videodev.VIDIOC_QUERYCTRL, query) != 0
        || (query.getInt(Videodev.QUERYCTRL_FLAGS) & Videodev.V4L2_CTRL_FLAG_DISABLED) != 0) {
      return Optional.empty();
    }
    return Optional.of(new Knob(
        query.getInt(Videodev.QUERYCTRL_MINIMUM),
        query.getInt(Videodev.QUERYCTRL_MAXIMUM),
        query.getInt(Videodev.QUERYCTRL_DEFAULT_VALUE),
        () -> control(node, Videodev.VIDIOC_G_CTRL, id, 0),
        value -> control(node, Videodev.VIDIOC_S_CTRL, id, value)));
  }

  private static OptionalInt control(Node node, int request, int id, int value) {
    ByteBuffer control = Node.structure(request)
        .putInt(Videodev.CONTROL_ID, id)
        .putInt(Videodev.CONTROL_VALUE, value);
    return node.ioctl(request, control) == 0
        ? OptionalInt.of(control.getInt(Videodev.CONTROL_VALUE))
        : OptionalInt.empty();
  }

  @Override
  public @Nullable BufferedImage getImage() {
    try {
      return stream == null ? null : stream.next().orElse(null);
    } catch (DeviceException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean isOpen() {
    return stream != null;
  }

  @Override
  public void close() {
    stream = null;
    if (node != null) {
      tuning().restore();
      node.close();
      node = null;
    }
  }
}
