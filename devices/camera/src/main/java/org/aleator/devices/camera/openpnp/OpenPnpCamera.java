package org.aleator.devices.camera.openpnp;

import com.sun.jna.Platform;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.CameraTrouble;
import org.aleator.devices.camera.driver.ControlKnob;
import org.aleator.devices.camera.driver.TunableCamera;
import org.jspecify.annotations.Nullable;
import org.openpnp.capture.CaptureDevice;
import org.openpnp.capture.CaptureFormat;
import org.openpnp.capture.CaptureProperty;
import org.openpnp.capture.CaptureStream;
import org.openpnp.capture.OpenPnpCapture;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/** One camera of openpnp-capture, which is asked for an uncompressed format and delivers RGB. */
final class OpenPnpCamera extends TunableCamera {
  private final String name;
  private final String id;
  private final List<CaptureFormat> formats;
  private @Nullable OpenPnpCapture context;
  private @Nullable CaptureStream stream;

  OpenPnpCamera(CaptureDevice device) {
    name = device.getName();
    id = device.getUniqueId();
    formats = device.getFormats();
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String path() {
    return id;
  }

  @Override
  public String driver() {
    return "openpnp-capture";
  }

  @Override
  public String format() {
    return stream == null ? "none" : name(stream.getFormat()) + " as RGB";
  }

  private static String name(CaptureFormat format) {
    return PixelFormats.name(format.getFormatInfo().fourcc);
  }

  private static Dimension size(CaptureFormat format) {
    return new Dimension(format.getFormatInfo().width, format.getFormatInfo().height);
  }

  private List<CaptureFormat> usable(List<CaptureFormat> all) {
    List<String> offered = all.stream().map(OpenPnpCamera::name).distinct().toList();
    try {
      List<String> usable = PixelFormats.usable(name, offered, Platform.isLinux());
      return all.stream().filter(format -> usable.contains(name(format))).toList();
    } catch (DeviceException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Dimension[] getResolutions() {
    return usable(formats).stream().map(OpenPnpCamera::size).distinct().toArray(Dimension[]::new);
  }

  @Override
  public void open() {
    context = new OpenPnpCapture();
    CaptureDevice device = context.getDevices().stream()
        .filter(found -> found.getUniqueId().equals(id))
        .findFirst()
        .orElseThrow(() -> new UncheckedIOException(CameraTrouble.UNPLUGGED.of(name)));
    Dimension wanted = getResolution();
    CaptureFormat format = usable(device.getFormats()).stream()
        .max(Comparator.comparing((CaptureFormat offered) -> size(offered).equals(wanted))
            .thenComparingInt(offered -> offered.getFormatInfo().fps))
        .orElseThrow();
    CaptureStream opened = DebugLine.hideWhileOpening(() -> device.openStream(format));
    if (opened == null) {
      // The library does not say why.
      throw new UncheckedIOException(new DeviceException(
          "the camera " + name + " is busy, or this program may not use it",
          "close programs that use it, and allow camera access in the system's privacy settings"));
    }
    stream = opened;
    tuning().set("automatic gain", automatic(opened, CaptureProperty.Gain), knob -> 0);
    tuning().set("automatic exposure", automatic(opened, CaptureProperty.Exposure), knob -> 0);
    tuning()
        .maximiseNoise(
            knob(opened, CaptureProperty.Gain),
            knob(opened, CaptureProperty.Sharpness),
            knob(opened, CaptureProperty.Brightness));
  }

  private static Optional<ControlKnob> knob(CaptureStream stream, CaptureProperty property) {
    IntConsumer writer = value -> OpenpnpCaptureLibrary.INSTANCE.Cap_setProperty(
        stream.getContext(), stream.getStreamId(), property.getPropertyId(), value);
    return attempt(() -> stream.getPropertyLimits(property))
        .map(limits -> new ControlKnob(
            limits.getMin(),
            limits.getMax(),
            limits.getDefault(),
            () -> read(() -> stream.getProperty(property)),
            writer));
  }

  private static Optional<ControlKnob> automatic(CaptureStream stream, CaptureProperty property) {
    IntConsumer writer = value -> OpenpnpCaptureLibrary.INSTANCE.Cap_setAutoProperty(
        stream.getContext(), stream.getStreamId(), property.getPropertyId(), value);
    return Optional.of(new ControlKnob(
        0, 1, 1, () -> read(() -> stream.getAutoProperty(property) ? 1 : 0), writer));
  }

  private static OptionalInt read(Callable<Integer> value) {
    return attempt(value).map(OptionalInt::of).orElse(OptionalInt.empty());
  }

  /** The library throws a plain Exception for whatever a camera does not have. */
  private static <T> Optional<T> attempt(Callable<T> call) {
    try {
      return Optional.of(call.call());
    } catch (Exception unsupported) {
      return Optional.empty();
    }
  }

  @Override
  public @Nullable BufferedImage getImage() {
    return stream != null && stream.hasNewFrame() ? attempt(stream::capture).orElse(null) : null;
  }

  @Override
  public boolean isOpen() {
    return stream != null;
  }

  @Override
  public void close() {
    if (stream != null) {
      tuning().restore();
      stream.close();
      stream = null;
    }
    if (context != null) {
      context.close();
      context = null;
    }
  }
}
