package org.aleator.devices.qcicada;

import java.util.Comparator;
import java.util.List;
import org.aleator.devices.DeviceException;
import org.aleator.devices.serial.Peripheral;
import org.aleator.devices.serial.PortList;

/**
 * A serial port, as the operating system describes it.
 *
 * <pre>{@code
 * Port.list().stream().filter(Port::likely).forEach(System.out::println);
 * }</pre>
 *
 * @param path the name that opens it
 * @param description what its driver calls it
 * @param vendorId its USB vendor, or -1
 * @param productId its USB product, or -1
 */
public record Port(String path, String description, int vendorId, int productId) {
  /** How the messages of the serial code speak of the unit. */
  static final Peripheral QCICADA = new Peripheral("the QCicada", "'aleator qcicada list'");

  private static final int FTDI = 0x0403;

  /** Lists this computer's serial ports, without opening any. */
  public static List<Port> list() throws DeviceException {
    return PortList.list(QCICADA).stream()
        .map(port -> new Port(port.path(), port.description(), port.vendorId(), port.productId()))
        .sorted(Comparator.comparing(Port::path))
        .toList();
  }

  /** Returns whether it is an FTDI bridge, as a QCicada's is. So are many other devices'. */
  public boolean likely() {
    return vendorId == FTDI || (vendorId <= 0 && path.startsWith("/dev/cu.usbserial"));
  }
}
