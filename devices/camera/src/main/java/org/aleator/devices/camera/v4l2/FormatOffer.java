package org.aleator.devices.camera.v4l2;

import java.awt.Dimension;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.TunableCamera;
import org.aleator.devices.camera.noise.NoiseFault;
import org.aleator.devices.camera.v4l2.LumaLayout.Format;

/**
 * An uncompressed format and a size that a camera offers.
 *
 * @param format the pixel format
 * @param size the frame size
 */
record FormatOffer(Format format, Dimension size) {
  /** Ends the enumeration of a faulty driver. */
  private static final int MOST_ENTRIES = 256;

  /** Returns at least one offer, with the best format first. */
  static List<FormatOffer> all(VideoNode node, Path path) throws DeviceException {
    List<FormatOffer> offers = new ArrayList<>();
    List<String> others = new ArrayList<>();
    boolean compressed = false;
    for (int index = 0; index < MOST_ENTRIES; index++) {
      ByteBuffer entry = VideoNode.structure(Videodev.VIDIOC_ENUM_FMT)
          .putInt(Videodev.FMTDESC_INDEX, index)
          .putInt(Videodev.FMTDESC_TYPE, Videodev.V4L2_BUF_TYPE_VIDEO_CAPTURE);
      int error = node.ioctl(Videodev.VIDIOC_ENUM_FMT, entry);
      if (error == Videodev.EINVAL) {
        break;
      } else if (error != 0) {
        throw Errno.explain(error, path, "list its formats");
      }
      int code = entry.getInt(Videodev.FMTDESC_PIXELFORMAT);
      compressed |= (entry.getInt(Videodev.FMTDESC_FLAGS) & Videodev.V4L2_FMT_FLAG_COMPRESSED) != 0;
      Format.of(code)
          .ifPresentOrElse(
              format ->
                  sizes(node, format).forEach(size -> offers.add(new FormatOffer(format, size))),
              () -> others.add(TunableCamera.fourcc(code)));
    }
    if (offers.isEmpty()) {
      String evidence = path + " offers only " + others;
      throw compressed
          ? NoiseFault.COMPRESSED.shownBy("%s", evidence)
          : new DeviceException(
              "the camera " + evidence, "use one that offers YUYV, GREY, NV12 or the like");
    }
    offers.sort(Comparator.comparing(FormatOffer::format));
    return offers;
  }

  private static List<Dimension> sizes(VideoNode node, Format format) {
    // A driver with a range of sizes, or no list, rounds this to one that it has.
    Dimension small = new Dimension(160, 120);
    List<Dimension> sizes = new ArrayList<>();
    for (int index = 0; index < MOST_ENTRIES; index++) {
      ByteBuffer entry = VideoNode.structure(Videodev.VIDIOC_ENUM_FRAMESIZES)
          .putInt(Videodev.FRMSIZEENUM_INDEX, index)
          .putInt(Videodev.FRMSIZEENUM_PIXEL_FORMAT, format.code());
      if (node.ioctl(Videodev.VIDIOC_ENUM_FRAMESIZES, entry) != 0) {
        break;
      }
      if (entry.getInt(Videodev.FRMSIZEENUM_TYPE) != Videodev.V4L2_FRMSIZE_TYPE_DISCRETE) {
        return List.of(
            small, size(entry, Videodev.FRMSIZEENUM_MAX_WIDTH, Videodev.FRMSIZEENUM_MAX_HEIGHT));
      }
      sizes.add(size(entry, Videodev.FRMSIZEENUM_WIDTH, Videodev.FRMSIZEENUM_HEIGHT));
    }
    return sizes.isEmpty() ? List.of(small) : sizes;
  }

  private static Dimension size(ByteBuffer entry, int widthAt, int heightAt) {
    return new Dimension(entry.getInt(widthAt), entry.getInt(heightAt));
  }
}
