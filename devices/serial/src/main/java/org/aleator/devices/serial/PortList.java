package org.aleator.devices.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.devices.DeviceException;

/** Lists serial ports without opening any. */
public final class PortList {
  /** A port as the operating system describes it; unknown USB ids are -1. */
  public record Entry(String path, String description, int vendorId, int productId) {}

  private PortList() {}

  /** Returns this computer's ports, each under the name that opens it. */
  public static List<Entry> list(Peripheral wanted) throws DeviceException {
    Platform platform = Platform.current(wanted);
    if (platform == Platform.LINUX) {
      // There jSerialComm's listing opens every built-in port, which pulses its control lines.
      return fromSysfs(Path.of("/sys/class/tty"));
    }
    NativeLibrary.load(platform, wanted);
    return Arrays.stream(SerialPort.getCommPorts())
        .filter(port -> platform != Platform.MAC || !port.getSystemPortName().startsWith("tty."))
        .map(port -> new Entry(
            platform.portPath(port.getSystemPortPath()),
            port.getPortDescription(),
            port.getVendorID(),
            port.getProductID()))
        .toList();
  }

  static List<Entry> fromSysfs(Path terminals) {
    List<Entry> ports = new ArrayList<>();
    File[] entries = terminals.toFile().listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      Path terminal = entry.toPath();
      try {
        // Type 0 is a slot that the 8250 driver reserves for a port that is not there.
        if (!attribute(terminal, "type").equals(Optional.of("0"))) {
          ports.add(
              describe("/dev/" + entry.getName(), terminal.resolve("device").toRealPath()));
        }
      } catch (IOException e) {
        // It has no device: a console, a pseudo-terminal, or a port unplugged just now.
      }
    }
    return ports;
  }

  private static Entry describe(String path, Path device) {
    for (Path step = device; step != null; step = step.getParent()) {
      int vendor = usbId(step, "idVendor");
      if (vendor >= 0) {
        String product = attribute(step, "product").orElse("USB serial port");
        return new Entry(path, product, vendor, usbId(step, "idProduct"));
      }
    }
    return new Entry(path, "serial port", -1, -1);
  }

  private static int usbId(Path device, String name) {
    return attribute(device, name)
        .filter(id -> id.matches("\\p{XDigit}{4}"))
        .map(id -> Integer.parseInt(id, 16))
        .orElse(-1);
  }

  private static Optional<String> attribute(Path device, String name) {
    try {
      return Optional.of(Files.readString(device.resolve(name)).strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
