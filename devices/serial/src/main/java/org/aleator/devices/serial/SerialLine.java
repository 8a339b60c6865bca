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
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;

/** A port held exclusively at 8N1, with no flow control. */
public final class SerialLine implements Line {
  private static final int EPERM = 1;
  private static final int EACCES = 13;

  /** When each port that was closed a moment ago may be opened again. */
  private static final Map<String, Deadline> SETTLING = new ConcurrentHashMap<>();

  private final Peripheral peripheral;
  private final String name;
  private final SerialPort port;
  private final Platform platform;
  private final Duration settle;

  private SerialLine(
      Peripheral peripheral, String name, SerialPort port, Platform platform, Duration settle) {
    this.peripheral = peripheral;
    this.name = name;
    this.port = port;
    this.platform = platform;
    this.settle = settle;
  }

  /** Opens the named port and no other, no sooner than {@code settle} after it was closed. */
  public static SerialLine open(
      Peripheral peripheral, String name, int baud, Duration settle, Deadline deadline)
      throws DeviceException {
    Waiting.checkInterrupt(peripheral);
    Platform platform = Platform.current(peripheral);
    String real = realPath(peripheral, name);
    NativeLibrary.load(platform, peripheral);
    Deadline settled = SETTLING.get(real);
    if (settled != null) {
      Waiting.pause(peripheral, Waiting.shorter(settled.remaining(), deadline.remaining()));
    }
    SerialPort port = connect(peripheral, name, real, baud, platform);
    return new SerialLine(peripheral, name, port, platform, settle);
  }

  /** Returns the path of the port that a name stands for, with any links followed. */
  public static String realPath(Peripheral peripheral, String name) throws DeviceException {
    Platform platform = Platform.current(peripheral);
    String path = platform.portPath(name);
    if (platform == Platform.WINDOWS) {
      return path;
    }
    Path real;
    boolean device;
    try {
      real = Path.of(path).toRealPath();
      device = Files.readAttributes(real, BasicFileAttributes.class).isOther();
    } catch (AccessDeniedException e) {
      throw forbidden(path);
    } catch (IOException | InvalidPathException e) {
      throw peripheral.missing(path);
    }
    if (!device) {
      throw peripheral.notSerial(path + " is a file or folder, not a serial port");
    }
    return real.toString();
  }

  // Synchronised because jSerialComm keeps one error code, and one handle a path, for the JVM.
  private static synchronized SerialPort connect(
      Peripheral peripheral, String name, String real, int baud, Platform platform)
      throws DeviceException {
    SerialPort port;
    try {
      port = platform == Platform.LINUX ? unlisted(real) : SerialPort.getCommPort(real);
    } catch (SerialPortInvalidPortException e) {
      throw peripheral.missing(name);
    }
    // For a path that has just vanished, jSerialComm picks its namesake in /dev.
    if (!platform.portPath(port.getSystemPortPath()).equals(real)) {
      throw peripheral.missing(name);
    }
    port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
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
      throw peripheral.missing(name);
    } else if (platform.meansBusy(error)) {
      throw new PortBusyException(name);
    } else if (platform != Platform.WINDOWS && (error == EACCES || error == EPERM)) {
      throw forbidden(name);
    }
    throw peripheral.notSerial(
        name + " did not open as a serial port (system error " + error + ")");
  }

  /**
   * On Linux the first getCommPort lists all ports, and so opens each built-in one. This makes the
   * same object without that, except on a module path that keeps jSerialComm's package closed.
   */
  private static SerialPort unlisted(String path) {
    ServiceLoader.load(PackageOpener.class, SerialLine.class.getClassLoader())
        .forEach(opener -> opener.passOn(SerialPort.class));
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

  private static DeviceException forbidden(String name) {
    return new DeviceException(
        "no permission to open " + name,
        "join the group that owns it (often dialout or uucp) and log in again");
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the path that was opened. */
  public String path() {
    return platform.portPath(port.getSystemPortPath());
  }

  /** Drops what the operating system has buffered, and returns whether the port is still there. */
  public boolean discardInput() {
    return port.flushIOBuffers();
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
      Waiting.pause(peripheral, platform.writePause());
    }
  }

  private DeviceException unplugged() {
    return NativeLibrary.shutDown(peripheral).orElseGet(() -> peripheral.unplugged(name));
  }

  @Override
  public void close() {
    SETTLING.values().removeIf(Deadline::passed);
    SETTLING.put(path(), Deadline.after(settle));
    port.closePort();
  }
}
