package org.aleator.devices.camera.v4l2;

/**
 * The numbers of {@code linux/videodev2.h} on 64-bit little-endian Linux. A name of the form
 * STRUCT_FIELD is that field's offset in bytes. VideodevTest has the C compiler check them all.
 */
final class Videodev {
  static final int VIDIOC_QUERYCAP = 0x80685600;
  static final int VIDIOC_ENUM_FMT = 0xc0405602;
  static final int VIDIOC_S_FMT = 0xc0d05605;
  static final int VIDIOC_REQBUFS = 0xc0145608;
  static final int VIDIOC_QUERYBUF = 0xc0585609;
  static final int VIDIOC_QBUF = 0xc058560f;
  static final int VIDIOC_DQBUF = 0xc0585611;
  static final int VIDIOC_STREAMON = 0x40045612;
  static final int VIDIOC_G_CTRL = 0xc008561b;
  static final int VIDIOC_S_CTRL = 0xc008561c;
  static final int VIDIOC_QUERYCTRL = 0xc0445624;
  static final int VIDIOC_ENUM_FRAMESIZES = 0xc02c564a;

  static final int V4L2_CAP_VIDEO_CAPTURE = 0x1;
  static final int V4L2_CAP_STREAMING = 0x4000000;
  static final int V4L2_BUF_TYPE_VIDEO_CAPTURE = 1;
  static final int V4L2_MEMORY_MMAP = 1;
  static final int V4L2_FIELD_NONE = 1;
  static final int V4L2_BUF_FLAG_ERROR = 0x40;
  static final int V4L2_FMT_FLAG_COMPRESSED = 0x1;
  static final int V4L2_FRMSIZE_TYPE_DISCRETE = 1;
  static final int V4L2_CTRL_FLAG_DISABLED = 0x1;
  static final int V4L2_EXPOSURE_MANUAL = 1;

  static final int V4L2_CID_BRIGHTNESS = 0x980900;
  static final int V4L2_CID_AUTOGAIN = 0x980912;
  static final int V4L2_CID_GAIN = 0x980913;
  static final int V4L2_CID_SHARPNESS = 0x98091b;
  static final int V4L2_CID_EXPOSURE_AUTO = 0x9a0901;

  static final int CAPABILITY_DRIVER = 0;
  static final int CAPABILITY_CARD = 16;
  static final int CAPABILITY_DEVICE_CAPS = 88;

  static final int FMTDESC_INDEX = 0;
  static final int FMTDESC_TYPE = 4;
  static final int FMTDESC_FLAGS = 8;
  static final int FMTDESC_PIXELFORMAT = 44;

  static final int FRMSIZEENUM_INDEX = 0;
  static final int FRMSIZEENUM_PIXEL_FORMAT = 4;
  static final int FRMSIZEENUM_TYPE = 8;
  static final int FRMSIZEENUM_WIDTH = 12;
  static final int FRMSIZEENUM_HEIGHT = 16;
  static final int FRMSIZEENUM_MAX_WIDTH = 16;
  static final int FRMSIZEENUM_MAX_HEIGHT = 28;

  static final int FORMAT_TYPE = 0;
  static final int FORMAT_WIDTH = 8;
  static final int FORMAT_HEIGHT = 12;
  static final int FORMAT_PIXELFORMAT = 16;
  static final int FORMAT_FIELD = 20;
  static final int FORMAT_BYTESPERLINE = 24;

  static final int REQUESTBUFFERS_COUNT = 0;
  static final int REQUESTBUFFERS_TYPE = 4;
  static final int REQUESTBUFFERS_MEMORY = 8;

  static final int BUFFER_INDEX = 0;
  static final int BUFFER_TYPE = 4;
  static final int BUFFER_BYTESUSED = 8;
  static final int BUFFER_FLAGS = 12;
  static final int BUFFER_MEMORY = 60;
  static final int BUFFER_OFFSET = 64;
  static final int BUFFER_LENGTH = 72;

  static final int QUERYCTRL_ID = 0;
  static final int QUERYCTRL_MINIMUM = 40;
  static final int QUERYCTRL_MAXIMUM = 44;
  static final int QUERYCTRL_DEFAULT_VALUE = 52;
  static final int QUERYCTRL_FLAGS = 56;

  static final int CONTROL_ID = 0;
  static final int CONTROL_VALUE = 4;

  // From the C library's headers.
  static final int O_RDWR = 0x2;
  static final int O_NONBLOCK = 0x800;
  static final int O_CLOEXEC = 0x80000;
  static final int PROT_READ = 1;
  static final int PROT_WRITE = 2;
  static final int MAP_SHARED = 1;
  static final int POLLIN = 1;
  static final int EPERM = 1;
  static final int ENOENT = 2;
  static final int EINTR = 4;
  static final int ENXIO = 6;
  static final int EAGAIN = 11;
  static final int EACCES = 13;
  static final int EBUSY = 16;
  static final int ENODEV = 19;
  static final int EINVAL = 22;

  private Videodev() {}
}
