package org.aleator.devices.camera.v4l2;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.TunableCamera;
import org.aleator.devices.camera.noise.SensorFrame;
import org.aleator.devices.camera.v4l2.LumaLayout.Format;

/** A running capture, through buffers shared with the kernel. It ends when its node is closed. */
final class FrameStream {
  private static final int BUFFERS = 4;
  private static final int WAIT_MILLIS = 200;

  /** After a longer pause the queue holds old frames, which are not fresh entropy. */
  private static final Duration LONGEST_PAUSE = Duration.ofMillis(250);

  private final VideoNode node;
  private final Path path;
  private final LongSupplier nanoTime;
  private final LumaLayout layout;
  private final List<ByteBuffer> buffers = new ArrayList<>();
  private long lastRead;

  FrameStream(VideoNode node, Path path, FormatOffer offer, LongSupplier nanoTime)
      throws DeviceException {
    this.node = node;
    this.path = path;
    this.nanoTime = nanoTime;
    layout = negotiate(offer);
    ByteBuffer request = VideoNode.structure(Videodev.VIDIOC_REQBUFS)
        .putInt(Videodev.REQUESTBUFFERS_COUNT, BUFFERS)
        .putInt(Videodev.REQUESTBUFFERS_TYPE, Videodev.V4L2_BUF_TYPE_VIDEO_CAPTURE)
        .putInt(Videodev.REQUESTBUFFERS_MEMORY, Videodev.V4L2_MEMORY_MMAP);
    require(Videodev.VIDIOC_REQBUFS, request, "reserve buffers");
    for (int index = 0; index < request.getInt(Videodev.REQUESTBUFFERS_COUNT); index++) {
      ByteBuffer buffer = bufferStructure().putInt(Videodev.BUFFER_INDEX, index);
      require(Videodev.VIDIOC_QUERYBUF, buffer, "describe its buffers");
      long offset = Integer.toUnsignedLong(buffer.getInt(Videodev.BUFFER_OFFSET));
      buffers.add(node.map(offset, buffer.getInt(Videodev.BUFFER_LENGTH)));
      require(Videodev.VIDIOC_QBUF, buffer, "queue a buffer");
    }
    ByteBuffer type = VideoNode.structure(Videodev.VIDIOC_STREAMON)
        .putInt(0, Videodev.V4L2_BUF_TYPE_VIDEO_CAPTURE);
    require(Videodev.VIDIOC_STREAMON, type, "start");
    lastRead = nanoTime.getAsLong();
  }

  /** A driver answers with what it will really deliver, which may be something else. */
  private LumaLayout negotiate(FormatOffer offer) throws DeviceException {
    ByteBuffer format = VideoNode.structure(Videodev.VIDIOC_S_FMT)
        .putInt(Videodev.FORMAT_TYPE, Videodev.V4L2_BUF_TYPE_VIDEO_CAPTURE)
        .putInt(Videodev.FORMAT_WIDTH, offer.size().width)
        .putInt(Videodev.FORMAT_HEIGHT, offer.size().height)
        .putInt(Videodev.FORMAT_PIXELFORMAT, offer.format().code())
        .putInt(Videodev.FORMAT_FIELD, Videodev.V4L2_FIELD_NONE);
    require(Videodev.VIDIOC_S_FMT, format, "set its format");
    int code = format.getInt(Videodev.FORMAT_PIXELFORMAT);
    Format granted = Format.of(code)
        .orElseThrow(() -> new DeviceException(
            "the camera " + path + " granted " + TunableCamera.fourcc(code) + " instead of "
                + offer.format(),
            "change aleator.camera.resolution, or use another camera"));
    int width = format.getInt(Videodev.FORMAT_WIDTH);
    int height = format.getInt(Videodev.FORMAT_HEIGHT);
    SensorFrame.checkSize(width, height);
    return new LumaLayout(granted, width, height, format.getInt(Videodev.FORMAT_BYTESPERLINE));
  }

  LumaLayout layout() {
    return layout;
  }

  /** Returns the next frame, or nothing if none came within a moment or it was damaged. */
  Optional<BufferedImage> next() throws DeviceException {
    if (nanoTime.getAsLong() - lastRead > LONGEST_PAUSE.toNanos()) {
      for (int i = 0; i < buffers.size(); i++) {
        take();
      }
    }
    node.await(WAIT_MILLIS);
    Optional<BufferedImage> image = take();
    lastRead = nanoTime.getAsLong();
    return image;
  }

  private Optional<BufferedImage> take() throws DeviceException {
    ByteBuffer buffer = bufferStructure();
    int error = node.ioctl(Videodev.VIDIOC_DQBUF, buffer);
    if (error == Videodev.EAGAIN) {
      return Optional.empty();
    } else if (error != 0) {
      throw Errno.explain(error, path, "deliver a frame");
    }
    // The rest of a short frame is whatever the buffer held before.
    boolean whole = (buffer.getInt(Videodev.BUFFER_FLAGS) & Videodev.V4L2_BUF_FLAG_ERROR) == 0
        && buffer.getInt(Videodev.BUFFER_BYTESUSED) >= layout.length();
    Optional<BufferedImage> image = whole
        ? Optional.of(layout.copy(buffers.get(buffer.getInt(Videodev.BUFFER_INDEX))))
        : Optional.empty();
    require(Videodev.VIDIOC_QBUF, buffer, "queue a buffer");
    return image;
  }

  private static ByteBuffer bufferStructure() {
    return VideoNode.structure(Videodev.VIDIOC_QBUF)
        .putInt(Videodev.BUFFER_TYPE, Videodev.V4L2_BUF_TYPE_VIDEO_CAPTURE)
        .putInt(Videodev.BUFFER_MEMORY, Videodev.V4L2_MEMORY_MMAP);
  }

  private void require(int request, ByteBuffer structure, String action) throws DeviceException {
    int error = node.ioctl(request, structure);
    if (error != 0) {
      throw Errno.explain(error, path, action);
    }
  }
}
