package org.aleator.testing.serial;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The far end of a raw pseudo-terminal. No call blocks for longer than it is told to. */
public final class PseudoTerminal implements AutoCloseable {
  interface Util extends Library {
    int openpty(
        int[] master, int[] slave, byte[] name, @Nullable Pointer mode, @Nullable Pointer size);
  }

  interface C extends Library {
    int tcgetattr(int descriptor, byte[] mode);

    void cfmakeraw(byte[] mode);

    int tcsetattr(int descriptor, int when, byte[] mode);

    int fcntl(int descriptor, int command, Object... arguments);

    int poll(byte[] descriptors, NativeLong count, int millis);

    NativeLong read(int descriptor, byte[] buffer, NativeLong count);

    NativeLong write(int descriptor, byte[] buffer, NativeLong count);

    int close(int descriptor);
  }

  private static final C LIBC = Native.load("c", C.class);
  private static final Util LIBUTIL = Native.load("util", Util.class);
  private static final int F_SETFL = 4;
  private static final int O_NONBLOCK = Platform.isLinux() ? 0x800 : 4;
  private static final short POLLIN = 1;

  private final int master;
  // Held open so that the master sees no hang-up between one client and the next.
  private final int slave;
  private final Path path;

  public PseudoTerminal() {
    int[] masterOut = new int[1];
    int[] slaveOut = new int[1];
    byte[] name = new byte[256];
    if (LIBUTIL.openpty(masterOut, slaveOut, name, null, null) != 0) {
      throw new IllegalStateException("openpty failed with error " + Native.getLastError());
    }
    master = masterOut[0];
    slave = slaveOut[0];
    path = Path.of(Native.toString(name));
    byte[] mode = new byte[256];
    LIBC.tcgetattr(slave, mode);
    LIBC.cfmakeraw(mode);
    LIBC.tcsetattr(slave, 0, mode);
    LIBC.fcntl(master, F_SETFL, O_NONBLOCK);
  }

  public Path path() {
    return path;
  }

  /** Returns what the client has sent, waiting up to {@code millis} for the first byte. */
  public byte[] read(int millis) {
    ByteBuffer request = ByteBuffer.allocate(8).order(ByteOrder.nativeOrder());
    LIBC.poll(request.putInt(master).putShort(POLLIN).array(), new NativeLong(1), millis);
    byte[] buffer = new byte[64];
    int count = LIBC.read(master, buffer, new NativeLong(buffer.length)).intValue();
    return Arrays.copyOf(buffer, Math.max(0, count));
  }

  /** Sends as much as there is room for, and returns how much that was. */
  public int write(byte[] bytes) {
    return Math.max(0, LIBC.write(master, bytes, new NativeLong(bytes.length)).intValue());
  }

  @Override
  public void close() {
    LIBC.close(slave);
    LIBC.close(master);
  }
}
