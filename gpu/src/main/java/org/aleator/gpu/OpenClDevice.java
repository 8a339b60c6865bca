package org.aleator.gpu;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jocl.CL;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/**
 * A graphics card, processor or other device that has an OpenCL driver. Looking for one loads the
 * drivers, but holds nothing that needs closing.
 *
 * <pre>{@code
 * OpenClDevice.all().forEach(System.out::println);
 * OpenClDevice card = OpenClDevice.named("gpu");
 * }</pre>
 *
 * @since 0.2.0
 */
public final class OpenClDevice {
  private static final String POCL = "Portable Computing Language";

  private final int number;
  private final cl_platform_id platform;
  private final cl_device_id id;
  private final String name;
  private final String kind;
  private final DeviceLimits limits;

  private OpenClDevice(int number, cl_platform_id platform, cl_device_id id) {
    this.number = number;
    this.platform = platform;
    this.id = id;
    name = OpenCl.text(property(id, CL.CL_DEVICE_NAME)) + " (" + nameOf(platform) + ")";
    long type = OpenCl.number(property(id, CL.CL_DEVICE_TYPE));
    kind = (type & CL.CL_DEVICE_TYPE_GPU) != 0
        ? "gpu"
        : (type & CL.CL_DEVICE_TYPE_CPU) != 0 ? "cpu" : "accelerator";
    limits = new DeviceLimits(
        OpenCl.text(property(id, CL.CL_DEVICE_EXTENSIONS)).contains("cl_khr_fp64"),
        OpenCl.number(property(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE)),
        OpenCl.number(property(id, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE)),
        OpenCl.number(property(id, CL.CL_DEVICE_LOCAL_MEM_SIZE)),
        Math.min(
            OpenCl.number(property(id, CL.CL_DEVICE_MAX_WORK_GROUP_SIZE)),
            OpenCl.number(property(id, CL.CL_DEVICE_MAX_WORK_ITEM_SIZES))));
  }

  /**
   * Returns the devices of every driver that works, numbered from 0.
   *
   * @throws OpenClException if there is no driver or no device
   */
  public static synchronized List<OpenClDevice> all() {
    OpenCl.load();
    List<OpenClDevice> devices = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (cl_platform_id platform : platforms()) {
      int[] count = new int[1];
      int status =
          OpenCl.status(() -> CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count));
      if (status != CL.CL_SUCCESS || count[0] == 0) {
        reasons.add(nameOf(platform) + ": " + CL.stringFor_errorCode(status));
        continue;
      }
      cl_device_id[] ids = new cl_device_id[count[0]];
      OpenCl.call(
          "list the devices",
          () -> CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null));
      for (cl_device_id id : ids) {
        devices.add(new OpenClDevice(devices.size(), platform, id));
      }
    }
    if (devices.isEmpty()) {
      throw new OpenClException("no OpenCL driver finds a device (" + String.join(", ", reasons)
          + "); check that the driver suits your device, and that this user may open it");
    }
    return List.copyOf(devices);
  }

  /**
   * Returns the first {@code gpu}, {@code cpu} or {@code accelerator}, the device with a number of
   * one or two digits, or the only one whose {@link #name} contains this text, in any case.
   *
   * @throws OpenClException if no device matches, or several names do
   */
  public static OpenClDevice named(String name) {
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    if (wanted.isEmpty()) {
      throw new IllegalArgumentException(
          "the device's name is empty; give gpu, cpu, a number or part of a name");
    }
    boolean byKind = wanted.matches("gpu|cpu|accelerator");
    boolean byNumber = wanted.matches("[0-9]{1,2}");
    List<OpenClDevice> all = all();
    List<OpenClDevice> found = all.stream()
        .filter(device -> byKind
            ? device.kind.equals(wanted)
            : byNumber
                ? device.number == Integer.parseInt(wanted)
                : device.name.toLowerCase(Locale.ROOT).contains(wanted))
        .toList();
    if (found.isEmpty() || (found.size() > 1 && !byKind)) {
      throw new OpenClException((found.isEmpty() ? "no" : "more than one")
          + " OpenCL device matches '" + name + "'; give the number of one of these: "
          + all.stream()
              .map(device -> device.number + " for " + device.name)
              .collect(Collectors.joining(", ")));
    }
    return found.get(0);
  }

  /** Returns the device's name, followed by its driver's in brackets. */
  public String name() {
    return name;
  }

  /** Returns whether the device can compute in this precision. */
  public boolean supports(DevicePrecision precision) {
    return precision == DevicePrecision.SINGLE || limits.doubles();
  }

  /** Returns a line with the device's number, name, kind, memory and precisions. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d: %s, %s, %,d MB, %s",
        number,
        name,
        kind,
        limits.memory() / 1_000_000,
        limits.doubles() ? "single and double precision" : "single precision only");
  }

  cl_platform_id platform() {
    return platform;
  }

  cl_device_id id() {
    return id;
  }

  DeviceLimits limits() {
    return limits;
  }

  private static List<cl_platform_id> platforms() {
    int[] count = new int[1];
    if (OpenCl.status(() -> CL.clGetPlatformIDs(0, null, count)) != CL.CL_SUCCESS
        || count[0] == 0) {
      throw new OpenClException("there is no working OpenCL driver; install your device's, or"
          + " PoCL to run on the processor (Debian's pocl-opencl-icd)");
    }
    cl_platform_id[] platforms = new cl_platform_id[count[0]];
    OpenCl.call("list the drivers", () -> CL.clGetPlatformIDs(platforms.length, platforms, null));
    for (cl_platform_id platform : platforms) {
      // Once asked for its devices, PoCL skips every division that traps: 7 / 0 gives 7 in Java.
      if (nameOf(platform).equals(POCL) && !"0".equals(System.getenv("POCL_SIGFPE_HANDLER"))) {
        throw new OpenClException("the PoCL driver would stop Java from noticing a division by"
            + " zero; set the environment variable POCL_SIGFPE_HANDLER=0");
      }
    }
    return List.of(platforms);
  }

  private static String nameOf(cl_platform_id platform) {
    return OpenCl.text((size, value, needed) ->
        CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, size, value, needed));
  }

  private static OpenCl.Query property(cl_device_id id, int property) {
    return (size, value, needed) -> CL.clGetDeviceInfo(id, property, size, value, needed);
  }
}
