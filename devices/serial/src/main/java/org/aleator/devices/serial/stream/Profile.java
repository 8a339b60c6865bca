package org.aleator.devices.serial.stream;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.aleator.devices.serial.PortList;

/** How one make of generator is recognised and started. */
enum Profile {
  GENERIC("serial generator", 115_200, ""),

  /**
   * The TrueRNG, TrueRNGpro and TrueRNGpro V2, as their maker's TrueRNG utilities read them
   * (99-TrueRNG.rules and truerng_read_example.py). DTR, which opening a port raises, starts them.
   */
  TRUERNG("TrueRNG", 9600, "", "04d8:f5fe", "16d0:0aa0", "04d8:ebb5"),

  /** As onerng.sh of the OneRNG package 3.7 starts it: whitened avalanche noise, then run. */
  ONERNG("OneRNG", 9600, "cmd0\ncmdO\n", "1d50:6086");

  final String title;
  final int baud;
  final String start;
  private final String usbIds;

  Profile(String title, int baud, String start, String... usbIds) {
    this.title = title;
    this.baud = baud;
    this.start = start;
    this.usbIds = String.join(" ", usbIds);
  }

  /** Returns the make that a port's USB vendor and product stand for. */
  static Optional<Profile> recognise(PortList.Entry port) {
    String id = String.format(Locale.ROOT, "%04x:%04x", port.vendorId(), port.productId());
    return Arrays.stream(values()).filter(make -> make.usbIds.contains(id)).findFirst();
  }
}
