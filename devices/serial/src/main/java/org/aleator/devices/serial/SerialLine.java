package org.aleator.devices.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;

/** A port held exclusively at 1,000,000 baud, 8N1, with no flow control. */
public final class SerialLine implements Line {
  private static final int BAUD = 1_000_000;
  private static final int EPERM = 1;
  private static final int EACCES = 13;

  /** When each port that was closed a moment ago may be opened again. */
  private static final Map<String, Deadline> SETTLING = new ConcurrentHashMap<>();

  private final String name;
  private final SerialPort port;
  private final Platform platform;
  private final Duration settle;

  private SerialLine(String name, SerialPort port, Platform platform, Duration settle) {
    this.name = name;
    this.port = port;
    this.platform = platform;
    this.settle = settle;
  }

  /** Opens the named port and no other, no sooner than {@code settle} after it was closed. */
  public static SerialLine open(String name, Duration settle, Deadline deadline)
      throws DeviceException {
    Waiting.checkInterrupt();
    Platform platform = Platform.current();
    String path = platform.portPath(name);
    String real = platform == Platform.WINDOWS ? path : resolve(path);
    NativeLibrary.load(platform);
    Deadline settled = SETTLING.get(real);
    if (settled != null) {
      Waiting.pause(Waiting.shorter(settled.remaining(), deadline.remaining()));
    }
    return new SerialLine(name, connect(name, real, platform), platform, settle);
  }

  private static String resolve(String path) throws DeviceException {
    Path real;
    boolean device;
    try {
      real = Path.of(path).toRealPath();
      device = Files.readAttributes(real, BasicFileAttributes.class).isOther();
    } catch (AccessDeniedException e) {
      throw forbidden(path);
    } catch (IOException | InvalidPathException e) {
      throw missing(path);
    }
    if (!device) {
      throw notSerial(path + " is a file or folder, not a serial port");
    }
    return real.toString();
  }

  // Synchronised because jSerialComm keeps one error code, and one handle a path, for the JVM.
  private static synchronized SerialPort connect(String name, String real, Platform platform)
      throws DeviceException {
    SerialPort port;
    try {
      port = platform == Platform.LINUX ? unlisted(real) : SerialPort.getCommPort(real);
    } catch (SerialPortInvalidPortException e) {
      throw missing(name);
    }
    // For a path that has just vanished, jSerialComm picks its namesake in /dev.
    if (!platform.portPath(port.getSystemPortPath()).equals(real)) {
      throw missing(name);
    }
    port.setComPortParameters(BAUD, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
    int drain = platform.writePause().isZero() ? 0 : SerialPort.TIMEOUT_WRITE_BLOCKING;
    // Reads are short because jSerialComm ignores interrupts, and its timeouts wrap at 25.6 s.
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | drain, platform.readMillis(), 0);
    if (port.openPort()) {
      return port;
    }
    int error = port.getLastErrorCode();
    if (platform == Platform.WINDOWS ? error == 2 : !Files.exists(Path.of(real))) {
      throw missing(name);
    } else if (platform.meansBusy(error)) {
      throw new PortBusyException(name);
    } else if (platform != Platform.WINDOWS && (error == EACCES || error == EPERM)) {
      throw forbidden(name);
    }
    throw notSerial(name + " did not open as a serial port (system error " + error + ")");
  }

  /**
   * On Linux the first getCommPort lists all ports, and so opens each built-in one. This makes the
   * same object without that, except on a module path that keeps jSerialComm's package closed.
   */
  private static SerialPort unlisted(String path) {
    try {
      Constructor<SerialPort> constructor = SerialPort.class.getDeclaredConstructor();
      Field name = SerialPort.class.getDeclaredField("comPort");
      if (constructor.trySetAccessible() && name.trySetAccessible()) {
        SerialPort port = constructor.newInstance();
        name.set(port, path);
        return port;
      }
    } catch (ReflectiveOperationException e) {
      // Another version of jSerialComm, which the public way still serves.
    }
    return SerialPort.getCommPort(path);
  }

  private static DeviceException missing(String name) {
    return new DeviceException(
        "the port " + name + " does not exist",
        "plug the QCicada in, or find its port with 'aleator qcicada list'");
  }

  private static DeviceException forbidden(String name) {
    return new DeviceException(
        "no permission to open " + name,
        "join the group that owns it (often dialout or uucp) and log in again");
  }

  private static DeviceException notSerial(String problem) {
    return new DeviceException(problem, "find the QCicada's port with 'aleator qcicada list'");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean idle() {
    return port.bytesAvailable() == 0;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws DeviceException {
    int count = port.readBytes(buffer, length, offset);
    if (count < 0) {
      throw unplugged();
    }
    return count;
  }

  @Override
  public void write(byte[] request) throws DeviceException {
    if (port.writeBytes(request, request.length) != request.length) {
      throw unplugged();
    }
    if (!platform.writePause().isZero()) {
      Waiting.pause(platform.writePause());
    }
  }

  private DeviceException unplugged() {
    return NativeLibrary.shutDown()
        .orElseGet(() ->
            new DeviceException("the QCicada on " + name + " was unplugged", "plug it in again"));
  }

  @Override
  public void close() {
    SETTLING.values().removeIf(Deadline::passed);
    SETTLING.put(platform.portPath(port.getSystemPortPath()), Deadline.after(settle));
    port.closePort();
  }
}
