package org.aleator.gpu;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jspecify.annotations.Nullable;

/** Loads the OpenCL library, and turns the status of a call into an exception. */
final class OpenCl {
  /** One of the {@code clGet…Info} calls, for one property of one object. */
  interface Query {
    int ask(long size, @Nullable Pointer value, long @Nullable [] neededSize);
  }

  private static final String UNIQUE_NAMES = "uniqueLibraryNames";

  private static boolean tried;
  private static @Nullable String loadFailure;

  private OpenCl() {}

  /** Must come before any other use of {@link CL}. */
  static synchronized void load() {
    if (!tried) {
      // Without this property, JOCL loads whatever file has its library's name in the shared
      // temporary folder, which may be another user's or half written.
      boolean unset = System.getProperties().putIfAbsent(UNIQUE_NAMES, "true") == null;
      try {
        CL.stringFor_errorCode(CL.CL_SUCCESS);
      } catch (LinkageError e) {
        loadFailure = e.toString();
      } finally {
        if (unset) {
          System.clearProperty(UNIQUE_NAMES);
        }
      }
      tried = true;
    }
    if (loadFailure != null) {
      throw new OpenClException(
          loadFailure.contains("Implementation library")
              ? "the OpenCL library cannot be loaded; install your device's OpenCL driver, and on"
                  + " Linux also libOpenCL.so (Debian's ocl-icd-opencl-dev)"
              : "JOCL's native library cannot be loaded; it needs x86-64, or ARM64 on Linux or"
                  + " macOS, and a java.io.tmpdir that is writable and allows programs",
          new UnsatisfiedLinkError(loadFailure));
    }
  }

  /** Returns a call's status, even if the application has told JOCL to throw. */
  static int status(IntSupplier call) {
    try {
      return call.getAsInt();
    } catch (CLException e) {
      return e.getStatus();
    }
  }

  /** Makes a call, whose purpose completes "OpenCL failed to". */
  static void call(String purpose, IntSupplier call) {
    int status = status(call);
    if (status == CL.CL_SUCCESS) {
      return;
    }
    boolean memory = status == CL.CL_MEM_OBJECT_ALLOCATION_FAILURE
        || status == CL.CL_INVALID_BUFFER_SIZE
        || status == CL.CL_OUT_OF_RESOURCES
        || status == CL.CL_OUT_OF_HOST_MEMORY;
    throw new OpenClException("OpenCL failed to " + purpose + " ("
        + CL.stringFor_errorCode(status) + "); "
        + (memory
            ? "there may be too little memory, so close other programs that use the device, or take fewer steps"
            : "update the driver, or choose another device"));
  }

  /** Makes a call that returns an object, and leaves its status in an array. */
  static <T> T create(String purpose, Function<int[], T> call) {
    int[] status = new int[1];
    List<T> made = new ArrayList<>();
    call(purpose, () -> {
      made.add(call.apply(status));
      return status[0];
    });
    return made.get(0);
  }

  static String text(Query query) {
    // This also removes the zero at the end.
    return new String(bytes(query), StandardCharsets.UTF_8).trim();
  }

  /** Returns a property of 4 or 8 bytes, or the first of an array of sizes. */
  static long number(Query query) {
    ByteBuffer value = ByteBuffer.wrap(bytes(query)).order(ByteOrder.nativeOrder());
    return value.capacity() == Integer.BYTES ? value.getInt() : value.getLong();
  }

  private static byte[] bytes(Query query) {
    long[] size = new long[1];
    call("give a property", () -> query.ask(0, null, size));
    byte[] bytes = new byte[(int) Math.max(1, size[0])];
    call("give a property", () -> query.ask(bytes.length, Pointer.to(bytes), null));
    return bytes;
  }
}
