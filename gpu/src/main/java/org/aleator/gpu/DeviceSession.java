package org.aleator.gpu;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/**
 * A context and a queue on one device. It owns every OpenCL object made through it, and releases
 * them all when closed. Not thread-safe, and not to be used after that.
 */
final class DeviceSession implements AutoCloseable {
  /** A kernel, and the work-items in each of its work-groups. */
  record Kernel(String name, cl_kernel id, int group) {}

  /** A kernel's argument that is so many complex values of local memory. */
  record LocalMemory(int values) {}

  private static final int VALUES_PER_UPLOAD = 1 << 16;

  private final Deque<IntSupplier> releases = new ArrayDeque<>();
  private final cl_device_id device;
  private final DevicePrecision precision;
  private final cl_context context;
  private final cl_command_queue queue;

  @SuppressWarnings("deprecation") // The successor of clCreateCommandQueue needs OpenCL 2.0.
  DeviceSession(OpenClDevice on, DevicePrecision precision) {
    this.precision = precision;
    device = on.id();
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, on.platform());
    cl_device_id[] devices = {on.id()};
    cl_context opened = own(
        "open the device",
        status -> CL.clCreateContext(properties, 1, devices, null, null, status),
        CL::clReleaseContext);
    context = opened;
    try {
      queue = own(
          "make a queue",
          status -> CL.clCreateCommandQueue(opened, on.id(), 0, status),
          CL::clReleaseCommandQueue);
    } catch (RuntimeException | Error e) {
      releaseAll();
      throw e;
    }
  }

  cl_context context() {
    return context;
  }

  /** Compiles OpenCL C 1.2, with none of the options that trade accuracy for speed. */
  cl_program build(String source) {
    cl_program program = own(
        "take the kernels",
        status -> CL.clCreateProgramWithSource(context, 1, new String[] {source}, null, status),
        CL::clReleaseProgram);
    String options =
        "-cl-std=CL1.2" + (precision == DevicePrecision.DOUBLE ? " -D DOUBLE_PRECISION" : "");
    int status = OpenCl.status(() -> CL.clBuildProgram(program, 0, null, options, null, null));
    if (status != CL.CL_SUCCESS) {
      String log = OpenCl.text((size, value, needed) ->
          CL.clGetProgramBuildInfo(program, device, CL.CL_PROGRAM_BUILD_LOG, size, value, needed));
      throw new OpenClException("the driver cannot compile the kernels ("
          + CL.stringFor_errorCode(status) + "); they need OpenCL 1.2, so update the driver or"
          + " choose another device. Its log: " + log);
    }
    return program;
  }

  /** A kernel that needs many registers may allow a smaller work-group than its device does. */
  Kernel kernel(cl_program program, String name, int largestGroup) {
    cl_kernel id = own(
        "find " + name, status -> CL.clCreateKernel(program, name, status), CL::clReleaseKernel);
    long allowed = OpenCl.number((size, value, needed) ->
        CL.clGetKernelWorkGroupInfo(id, device, CL.CL_KERNEL_WORK_GROUP_SIZE, size, value, needed));
    return new Kernel(name, id, (int) Math.min(largestGroup, allowed));
  }

  /** Returns a buffer for so many real values. */
  cl_mem buffer(long values) {
    long bytes = values * precision.bytes();
    return own(
        "allocate " + bytes + " bytes",
        status -> CL.clCreateBuffer(context, CL.CL_MEM_READ_WRITE, bytes, null, status),
        CL::clReleaseMemObject);
  }

  /** Returns a buffer of real values, each rounded once to the precision. */
  cl_mem table(int count, IntToDoubleFunction values) {
    cl_mem table = buffer(count);
    ByteBuffer part = hostBuffer(Math.min(count, VALUES_PER_UPLOAD));
    for (int first = 0; first < count; first += VALUES_PER_UPLOAD) {
      part.clear();
      for (int i = first; i < count && part.hasRemaining(); i++) {
        put(part, values.applyAsDouble(i));
      }
      long offset = (long) first * precision.bytes();
      OpenCl.call(
          "write to the device",
          () -> CL.clEnqueueWriteBuffer(
              queue, table, true, offset, part.position(), Pointer.to(part), 0, null, null));
    }
    return table;
  }

  /** Queues at least so many work-items of a kernel. */
  void runItems(Kernel kernel, int items, Object... arguments) {
    runGroups(kernel, (items + kernel.group() - 1) / kernel.group(), arguments);
  }

  /** Queues work-groups. An Integer argument is a uint, a Long a ulong, and a Double a real. */
  void runGroups(Kernel kernel, int groups, Object... arguments) {
    for (int i = 0; i < arguments.length; i++) {
      int index = i;
      OpenCl.call("set up " + kernel.name(), () -> set(kernel.id(), index, arguments[index]));
    }
    long[] all = {(long) groups * kernel.group()};
    long[] each = {kernel.group()};
    OpenCl.call(
        "run " + kernel.name(),
        () -> CL.clEnqueueNDRangeKernel(queue, kernel.id(), 1, null, all, each, 0, null, null));
  }

  /** Waits for the kernels, and copies real values to the start of a {@link #hostBuffer}. */
  void read(cl_mem buffer, int first, int count, ByteBuffer into) {
    // Waiting inside the read could hold up the garbage collector, since that pins the array.
    OpenCl.call("run the kernels", () -> CL.clFinish(queue));
    long bytes = precision.bytes();
    OpenCl.call(
        "read from the device",
        () -> CL.clEnqueueReadBuffer(
            queue, buffer, true, first * bytes, count * bytes, Pointer.to(into), 0, null, null));
  }

  /** Returns room in the heap for so many real values. */
  ByteBuffer hostBuffer(int values) {
    return ByteBuffer.allocate(values * precision.bytes()).order(ByteOrder.nativeOrder());
  }

  @Override
  public void close() {
    if (!releases.isEmpty()) {
      OpenCl.status(() -> CL.clFinish(queue));
      releaseAll();
    }
  }

  /** Goes on past a failure, for which there is no cure. */
  private void releaseAll() {
    while (!releases.isEmpty()) {
      OpenCl.status(releases.pop());
    }
  }

  private <T> T own(String purpose, Function<int[], T> create, ToIntFunction<T> release) {
    T made = OpenCl.create(purpose, create);
    releases.push(() -> release.applyAsInt(made));
    return made;
  }

  private int set(cl_kernel kernel, int index, Object argument) {
    if (argument instanceof cl_mem buffer) {
      return CL.clSetKernelArg(kernel, index, Sizeof.cl_mem, Pointer.to(buffer));
    } else if (argument instanceof LocalMemory local) {
      return CL.clSetKernelArg(kernel, index, 2L * precision.bytes() * local.values(), null);
    }
    ByteBuffer value = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.nativeOrder());
    if (argument instanceof Integer number) {
      value.putInt(number);
    } else if (argument instanceof Long number) {
      value.putLong(number);
    } else {
      put(value, (Double) argument);
    }
    return CL.clSetKernelArg(kernel, index, value.position(), Pointer.to(value));
  }

  private void put(ByteBuffer into, double value) {
    if (precision == DevicePrecision.SINGLE) {
      into.putFloat((float) value);
    } else {
      into.putDouble(value);
    }
  }
}
