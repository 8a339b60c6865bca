package org.aleator.devices.camera.openpnp;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hides the line that openpnp-capture prints at every opening, whatever its log level. It goes to
 * standard output, where it would end up among a program's data.
 *
 * <p>Only C's idea of standard output is changed, and only for a moment. Java writes to the
 * descriptor or handle directly, so none of the application's output is lost.
 */
final class DebugLine {
  private static final int STD_OUTPUT_HANDLE = -11;

  /** Never closed, since another thread's printf may still hold it. */
  private static @Nullable Pointer sink;

  private DebugLine() {}

  /** The Windows library has a C runtime of its own, which looks for the output as it loads. */
  static <T> T hideWhileLoading(Supplier<T> load) {
    if (!Platform.isWindows()) {
      return load.get();
    }
    NativeLibrary kernel = NativeLibrary.getInstance("kernel32");
    Function set = kernel.getFunction("SetStdHandle");
    Pointer output =
        kernel.getFunction("GetStdHandle").invokePointer(new Object[] {STD_OUTPUT_HANDLE});
    set.invokeInt(new Object[] {STD_OUTPUT_HANDLE, null});
    try {
      return load.get();
    } finally {
      set.invokeInt(new Object[] {STD_OUTPUT_HANDLE, output});
    }
  }

  /** Elsewhere printf follows a variable of the C library. */
  static synchronized <T> T hideWhileOpening(Supplier<T> open) {
    if (Platform.isWindows()) {
      return open.get();
    }
    NativeLibrary libc = NativeLibrary.getProcess();
    if (sink == null) {
      sink = libc.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
    }
    Pointer stdout = libc.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
    Pointer output = stdout.getPointer(0);
    stdout.setPointer(0, sink == null ? output : sink);
    try {
      return open.get();
    } finally {
      stdout.setPointer(0, output);
    }
  }
}
