package org.aleator.testing.camera;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;

/** Frames of fresh noise, made so fast that even large ones cost little beside their tests. */
public final class EndlessNoise {
  private static final long EACH_BYTE = 0x0101010101010101L;

  private final SplittableRandom random = new SplittableRandom(1);
  private final BufferedImage image;

  /** Takes a size whose pixels are a multiple of eight. */
  public EndlessNoise(int width, int height) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
  }

  /** Fills its one image anew, with levels from 24 to 38, and returns it. */
  public BufferedImage next() {
    ByteBuffer levels =
        ByteBuffer.wrap(((DataBufferByte) image.getRaster().getDataBuffer()).getData());
    while (levels.hasRemaining()) {
      long bits = random.nextLong();
      levels.putLong(24 * EACH_BYTE + (bits & 7 * EACH_BYTE) + (bits >>> 4 & 7 * EACH_BYTE));
    }
    return image;
  }
}
