package org.aleator.devices.camera.v4l2;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A camera driver that does what vivid will not: pad its rows, offer only MJPEG, round values. */
final class FakeNode implements VideoNode {
  static final int WIDTH = 64;
  static final int HEIGHT = 48;
  static final int STRIDE = 160;

  /** The bytes used and the flags of a filled buffer. */
  record Delivery(int bytes, int flags) {}

  final ByteBuffer memory = ByteBuffer.allocate(STRIDE * HEIGHT);
  final Deque<Delivery> ready = new ArrayDeque<>();
  final Map<Integer, Integer> errors = new HashMap<>();
  final Map<Integer, Integer> controls = new HashMap<>();
  final List<Integer> written = new ArrayList<>();
  List<String> formats = List.of("MJPG", "NV12", "YUYV");
  String granted = "YUYV";
  String asked = "";
  int capabilities = 0x04200001;
  int users;

  FakeNode() {
    Arrays.fill(memory.array(), (byte) 0xee);
  }

  private static int code(String format) {
    return ByteBuffer.wrap(format.getBytes(US_ASCII))
        .order(ByteOrder.LITTLE_ENDIAN)
        .getInt();
  }

  @Override
  public int ioctl(int request, ByteBuffer structure) {
    if (errors.containsKey(request)) {
      return errors.get(request);
    }
    int first = structure.getInt(0);
    switch (request) {
      case Videodev.VIDIOC_QUERYCAP ->
        structure
            .put(Videodev.CAPABILITY_DRIVER, "uvcvideo".getBytes(US_ASCII))
            .put(Videodev.CAPABILITY_CARD, "Desk Camera".getBytes(US_ASCII))
            .putInt(Videodev.CAPABILITY_DEVICE_CAPS, capabilities);
      case Videodev.VIDIOC_ENUM_FMT -> {
        if (first >= formats.size()) {
          return Videodev.EINVAL;
        }
        structure
            .putInt(Videodev.FMTDESC_PIXELFORMAT, code(formats.get(first)))
            .putInt(Videodev.FMTDESC_FLAGS, formats.get(first).equals("MJPG") ? 1 : 0);
      }
      case Videodev.VIDIOC_ENUM_FRAMESIZES ->
        structure
            .putInt(Videodev.FRMSIZEENUM_TYPE, 3)
            .putInt(Videodev.FRMSIZEENUM_MAX_WIDTH, 1280)
            .putInt(Videodev.FRMSIZEENUM_MAX_HEIGHT, 720);
      case Videodev.VIDIOC_S_FMT -> {
        asked = US_ASCII.decode(structure.slice(Videodev.FORMAT_PIXELFORMAT, 4)).toString();
        structure
            .putInt(Videodev.FORMAT_WIDTH, WIDTH)
            .putInt(Videodev.FORMAT_HEIGHT, HEIGHT)
            .putInt(Videodev.FORMAT_PIXELFORMAT, code(granted))
            .putInt(Videodev.FORMAT_BYTESPERLINE, STRIDE);
      }
      case Videodev.VIDIOC_DQBUF -> {
        Delivery delivery = ready.poll();
        if (delivery == null) {
          return Videodev.EAGAIN;
        }
        structure
            .putInt(Videodev.BUFFER_BYTESUSED, delivery.bytes())
            .putInt(Videodev.BUFFER_FLAGS, delivery.flags());
      }
      case Videodev.VIDIOC_QUERYCTRL -> {
        structure.putInt(Videodev.QUERYCTRL_MINIMUM, -64).putInt(Videodev.QUERYCTRL_MAXIMUM, 64);
        return controls.containsKey(first) ? 0 : Videodev.EINVAL;
      }
      case Videodev.VIDIOC_G_CTRL -> structure.putInt(Videodev.CONTROL_VALUE, controls.get(first));
      case Videodev.VIDIOC_S_CTRL -> {
        written.add(first);
        controls.put(first, Math.min(60, structure.getInt(Videodev.CONTROL_VALUE)));
      }
      default -> {}
    }
    return 0;
  }

  @Override
  public ByteBuffer map(long offset, int length) {
    return memory;
  }

  @Override
  public void await(int millis) {}

  VideoNode open() {
    users++;
    return this;
  }

  @Override
  public void close() {
    users--;
  }
}
