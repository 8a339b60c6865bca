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
import org.aleator.devices.camera.driver.ControlKnob;
import org.aleator.devices.camera.driver.TunableCamera;
import org.jspecify.annotations.Nullable;

/** One {@code /dev/video} device. Its images are grey, and hold the luma bytes as they came. */
final class V4l2Camera extends TunableCamera {
  private final VideoNode.Opener opener;
  private final Path path;
  private final String name;
  private final String driver;
  private @Nullable VideoNode node;
  private @Nullable FrameStream stream;

  V4l2Camera(VideoNode.Opener opener, Path path, String name, String driver) {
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
    try (VideoNode asked = opener.open(path)) {
      return FormatOffer.all(asked, path).stream()
          .map(FormatOffer::size)
          .distinct()
          .toArray(Dimension[]::new);
    } catch (DeviceException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void open() {
    Dimension size = getResolution();
    try {
      VideoNode opened = opener.open(path);
      node = opened;
      List<FormatOffer> offers = FormatOffer.all(opened, path);
      FormatOffer offer =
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

  private void tune(VideoNode opened) {
    tuning().set("automatic gain", knob(opened, Videodev.V4L2_CID_AUTOGAIN), knob -> 0);
    // USB cameras have no separate switch: their automatic exposure also drives the gain.
    Optional<ControlKnob> exposureMode = knob(opened, Videodev.V4L2_CID_EXPOSURE_AUTO);
    tuning().set("exposure mode", exposureMode, knob -> Videodev.V4L2_EXPOSURE_MANUAL);
    tuning()
        .maximiseNoise(
            knob(opened, Videodev.V4L2_CID_GAIN),
            knob(opened, Videodev.V4L2_CID_SHARPNESS),
            knob(opened, Videodev.V4L2_CID_BRIGHTNESS));
  }

  private static Optional<ControlKnob> knob(VideoNode node, int id) {
    ByteBuffer query =
        VideoNode.structure(Videodev.VIDIOC_QUERYCTRL).putInt(Videodev.QUERYCTRL_ID, id);
    if (node.ioctl(Videodev.VIDIOC_QUERYCTRL, query) != 0
        || (query.getInt(Videodev.QUERYCTRL_FLAGS) & Videodev.V4L2_CTRL_FLAG_DISABLED) != 0) {
      return Optional.empty();
    }
    return Optional.of(new ControlKnob(
        query.getInt(Videodev.QUERYCTRL_MINIMUM),
        query.getInt(Videodev.QUERYCTRL_MAXIMUM),
        query.getInt(Videodev.QUERYCTRL_DEFAULT_VALUE),
        () -> control(node, Videodev.VIDIOC_G_CTRL, id, 0),
        value -> control(node, Videodev.VIDIOC_S_CTRL, id, value)));
  }

  private static OptionalInt control(VideoNode node, int request, int id, int value) {
    ByteBuffer control = VideoNode.structure(request)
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
