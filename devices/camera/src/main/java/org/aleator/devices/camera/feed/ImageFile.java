package org.aleator.devices.camera.feed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.noise.NoiseFault;
import org.aleator.devices.camera.noise.NoiseRefusal;
import org.aleator.devices.camera.noise.SensorFrame;

/** Reads one frame from a file, going by its content rather than its name. */
final class ImageFile {
  private ImageFile() {}

  static SensorFrame read(Path file) throws DeviceException {
    // ImageIO.read would decode a file of any size, and may make a temporary file, which asks
    // for a SecureRandom.
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("unknown image format");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, true, true);
        return decode(reader, file);
      } finally {
        reader.dispose();
      }
    } catch (NoiseRefusal e) {
      throw e;
    } catch (DeviceException e) {
      throw new DeviceException(e.problem() + " in " + file, e.cure(), e);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The JDK's decoders meet damage with all of these, the last by trusting a stored length.
      throw Files.isReadable(file)
          ? new DeviceException(
              file + " is damaged, too large for memory or not an image", "replace or remove it", e)
          : new DeviceException(
              file + " is gone or may not be read", "restore it, or check its owner and mode", e);
    }
  }

  private static SensorFrame decode(ImageReader reader, Path file) throws IOException {
    if (reader.getFormatName().equalsIgnoreCase("jpeg")) {
      throw NoiseFault.COMPRESSED.shownBy("%s is a JPEG", file);
    }
    SensorFrame.checkSize(reader.getWidth(0), reader.getHeight(0));
    return SensorFrame.of(reader.read(0));
  }
}
