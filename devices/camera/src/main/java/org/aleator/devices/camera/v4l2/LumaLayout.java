package org.aleator.devices.camera.v4l2;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.aleator.devices.camera.driver.TunableCamera;

/**
 * Where the luma bytes lie in a buffer.
 *
 * @param format the pixel format
 * @param width the pixels in a row
 * @param height the rows
 * @param stride the bytes from one row to the next, padding included
 */
record LumaLayout(Format format, int width, int height, int stride) {
  /** The uncompressed formats that hold eight bits of luma, named by their codes, best first. */
  enum Format {
    YUYV(0, 2),
    UYVY(1, 2),
    YVYU(0, 2),
    VYUY(1, 2),
    GREY(0, 1),
    NV12(0, 1),
    NV21(0, 1),
    YU12(0, 1),
    YV12(0, 1);

    private final int first;
    private final int step;

    Format(int first, int step) {
      this.first = first;
      this.step = step;
    }

    static Optional<Format> of(int code) {
      return Arrays.stream(values())
          .filter(format -> format.name().equals(TunableCamera.fourcc(code)))
          .findFirst();
    }

    int code() {
      return Integer.reverseBytes(name().chars().reduce(0, (code, letter) -> code << 8 | letter));
    }
  }

  LumaLayout {
    // Some drivers leave it 0 for rows without padding.
    stride = Math.max(stride, width * format.step);
  }

  /** Returns the bytes that a whole frame needs. */
  long length() {
    return (long) stride * (height - 1) + (long) width * format.step;
  }

  BufferedImage copy(ByteBuffer buffer) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    byte[] row = new byte[width * format.step];
    for (int y = 0; y < height; y++) {
      buffer.get(y * stride, row);
      for (int x = 0; x < width; x++) {
        row[x] = row[format.first + x * format.step];
      }
      image.getRaster().setDataElements(0, y, width, 1, row);
    }
    return image;
  }
}
