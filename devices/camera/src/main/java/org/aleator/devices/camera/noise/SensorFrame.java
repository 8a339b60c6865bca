package org.aleator.devices.camera.noise;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import org.aleator.devices.DeviceException;
import org.jspecify.annotations.Nullable;

/** One channel of one picture, with the values that the sensor gave. */
public final class SensorFrame {
  /** The statistics of a smaller frame would raise false alarms. */
  static final int LEAST_SIDE = 48;

  /** A little above 8K video. */
  private static final int MOST_PIXELS = 40_000_000;

  private final int width;
  private final int height;
  private final int depth;
  final char[] pixels;

  private SensorFrame(int width, int height, int depth, char[] pixels) {
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.pixels = pixels;
  }

  /** Copies the grey or the green channel, with no colour conversion to change the low bits. */
  public static SensorFrame of(BufferedImage image) throws DeviceException {
    int width = image.getWidth();
    int height = image.getHeight();
    checkSize(width, height);
    Raster raster = image.getRaster();
    int band = raster.getNumBands() < 3 ? 0 : 1;
    IndexColorModel palette = image.getColorModel() instanceof IndexColorModel p ? p : null;
    int depth = palette != null ? Byte.SIZE : raster.getSampleModel().getSampleSize(band);
    if (depth > Character.SIZE || raster.getTransferType() == DataBuffer.TYPE_SHORT) {
      throw new DeviceException(
          "the frames hold signed, floating-point or very wide values", "use 8 or 16-bit frames");
    }
    char[] pixels = image.getType() == BufferedImage.TYPE_BYTE_GRAY
        ? greyLevels(raster)
        : levels(raster, band, palette);
    int padding = depth > Byte.SIZE ? dropPadding(pixels, depth - Byte.SIZE) : 0;
    return new SensorFrame(width, height, depth - padding, pixels);
  }

  /** Twice as fast as the general way, for what Aleator's own driver and most recordings give. */
  private static char[] greyLevels(Raster raster) {
    char[] pixels = new char[raster.getWidth() * raster.getHeight()];
    byte[] row = new byte[raster.getWidth()];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getDataElements(0, y, row.length, 1, row);
      for (int x = 0; x < row.length; x++) {
        pixels[y * row.length + x] = (char) (row[x] & 0xff);
      }
    }
    return pixels;
  }

  private static char[] levels(Raster raster, int band, @Nullable IndexColorModel palette) {
    char[] pixels = new char[raster.getWidth() * raster.getHeight()];
    int[] row = new int[raster.getWidth()];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getSamples(0, y, row.length, 1, band, row);
      if (palette != null) {
        Arrays.setAll(row, x -> palette.getGreen(row[x]));
      }
      for (int x = 0; x < row.length; x++) {
        pixels[y * row.length + x] = (char) row[x];
      }
    }
    return pixels;
  }

  /** Refuses a size that is too small to judge or too large to hold. */
  public static void checkSize(int width, int height) throws DeviceException {
    if (width < LEAST_SIDE || height < LEAST_SIDE || (long) width * height > MOST_PIXELS) {
      throw new DeviceException(
          "a frame has " + width + "x" + height + " pixels",
          "use frames from " + LEAST_SIDE + "x" + LEAST_SIDE + " up to " + MOST_PIXELS / 1_000_000
              + " million pixels");
    }
  }

  /** Cameras often store 10 or 12 bits at the top of 16, which leaves no noise in the low bits. */
  private static int dropPadding(char[] pixels, int most) {
    int used = 0;
    for (char pixel : pixels) {
      used |= pixel;
    }
    int padding = Math.min(most, Integer.numberOfTrailingZeros(used));
    for (int i = 0; padding > 0 && i < pixels.length; i++) {
      pixels[i] = (char) (pixels[i] >> padding);
    }
    return padding;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns the highest value that a pixel could have. */
  public int fullScale() {
    return (1 << depth) - 1;
  }

  /** Returns the size as users write it, such as {@code 640x480}. */
  public String size() {
    return width + "x" + height;
  }

  /** Returns the part of the frame that lies in the area. */
  public SensorFrame crop(LiveArea area) {
    if (area.width() == width && area.height() == height) {
      return this;
    }
    char[] part = new char[area.width() * area.height()];
    for (int y = 0; y < area.height(); y++) {
      int start = (area.top() + y) * width + area.left();
      System.arraycopy(pixels, start, part, y * area.width(), area.width());
    }
    return new SensorFrame(area.width(), area.height(), depth, part);
  }

  /** Returns whether every pixel equals the other frame's. */
  public boolean repeats(SensorFrame other) {
    return width == other.width && Arrays.equals(pixels, other.pixels);
  }

  /** Returns the two low bits of every pixel, one a byte, row by row. */
  public byte[] lowBits() {
    byte[] samples = new byte[pixels.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (byte) (pixels[i] & 3);
    }
    return samples;
  }

  /** Returns a grey image that {@link #of} turns into this frame again. */
  public BufferedImage toImage() {
    boolean deep = depth > Byte.SIZE;
    int padding = deep ? Character.SIZE - depth : 0;
    BufferedImage image = new BufferedImage(
        width, height, deep ? BufferedImage.TYPE_USHORT_GRAY : BufferedImage.TYPE_BYTE_GRAY);
    int[] values = new int[pixels.length];
    Arrays.setAll(values, i -> pixels[i] << padding);
    image.getRaster().setSamples(0, 0, width, height, 0, values);
    return image;
  }
}
