package org.aleator.devices.camera.v4l2;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.aleator.devices.DeviceException;

/** An open video device file: the driver's only way to the kernel. */
interface VideoNode extends AutoCloseable {
  /** Opens device files. */
  @FunctionalInterface
  interface Opener {
    VideoNode open(Path path) throws DeviceException;
  }

  /** Returns a zeroed structure of the size that the request's number declares. */
  static ByteBuffer structure(int request) {
    return ByteBuffer.allocate(request >>> 16 & 0x3fff).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Makes a request, which may rewrite the structure, and returns 0 or the error number. */
  int ioctl(int request, ByteBuffer structure);

  /** Maps one of the driver's buffers until the node is closed. */
  ByteBuffer map(long offset, int length) throws DeviceException;

  /** Waits until a frame is ready, the device fails or the time is up. */
  void await(int millis);

  @Override
  void close();
}
