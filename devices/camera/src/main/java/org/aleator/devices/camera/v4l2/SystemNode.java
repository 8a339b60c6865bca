package org.aleator.devices.camera.v4l2;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.JnaLoader;

/** A device file opened through the C library. */
final class SystemNode implements VideoNode {
  private record Mapping(Pointer address, long length) {}

  private final NativeLibrary libc;
  private final Path path;
  private final int descriptor;
  private final List<Mapping> mappings = new ArrayList<>();

  SystemNode(Path path) throws DeviceException {
    if (!Platform.isLinux() || !List.of("x86-64", "aarch64").contains(Platform.ARCH)) {
      throw new DeviceException(
          "the V4L2 camera driver needs Linux on x86-64 or aarch64",
          "choose another with aleator.camera.driver");
    }
    JnaLoader.start();
    // The process has the C library already, so no search can find another.
    libc = NativeLibrary.getProcess();
    this.path = path;
    int flags = Videodev.O_RDWR | Videodev.O_NONBLOCK | Videodev.O_CLOEXEC;
    descriptor = call("open", path.toString(), flags);
    if (descriptor < 0) {
      throw Errno.explain(Native.getLastError(), path, "be opened");
    }
  }

  private int call(String name, Object... arguments) {
    return libc.getFunction(name).invokeInt(arguments);
  }

  @Override
  public int ioctl(int request, ByteBuffer structure) {
    byte[] bytes = new byte[structure.capacity()];
    structure.get(0, bytes);
    int error;
    do {
      int result = call("ioctl", descriptor, Integer.toUnsignedLong(request), bytes);
      error = result < 0 ? Native.getLastError() : 0;
    } while (error == Videodev.EINTR);
    structure.put(0, bytes);
    return error;
  }

  @Override
  public ByteBuffer map(long offset, int length) throws DeviceException {
    Function mmap = libc.getFunction("mmap");
    // Nothing is written, but this is the only protection that every driver must support.
    int protection = Videodev.PROT_READ | Videodev.PROT_WRITE;
    Pointer address = mmap.invokePointer(
        new Object[] {0L, (long) length, protection, Videodev.MAP_SHARED, descriptor, offset});
    if (Pointer.nativeValue(address) == -1) {
      throw Errno.explain(Native.getLastError(), path, "share its buffers");
    }
    mappings.add(new Mapping(address, length));
    return address.getByteBuffer(0, length);
  }

  @Override
  public void await(int millis) {
    // A struct pollfd: the descriptor, then two shorts of which the first is the wanted event.
    call("poll", new int[] {descriptor, Videodev.POLLIN}, 1L, millis);
  }

  /** Closing also stops the stream and frees the driver's buffers. */
  @Override
  public void close() {
    mappings.forEach(mapping -> call("munmap", mapping.address(), mapping.length()));
    call("close", descriptor);
  }
}
