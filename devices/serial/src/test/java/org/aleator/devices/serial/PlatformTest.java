package org.aleator.devices.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  private static final Peripheral MODEM = new Peripheral("the modem", "a torch");

  @ParameterizedTest
  @CsvSource({
    "Mac OS X, /dev/tty.usbserial-DK0H, /dev/cu.usbserial-DK0H",
    "Mac OS X, tty.usbserial-DK0H, /dev/cu.usbserial-DK0H",
    "Mac OS X, /dev/ttys003, /dev/ttys003",
    "Linux, ttyUSB0, /dev/ttyUSB0",
    "Linux, /dev/tty.x, /dev/tty.x",
    "Windows 11, com12, COM12",
    "Windows 11, \\\\.\\COM12, COM12"
  })
  void namesPorts(String system, String given, String opened) throws IOException {
    assertThat(Platform.named(system, MODEM).portPath(given)).isEqualTo(opened);
  }

  @Test
  void macOsGetsLongReadsAndAPauseAfterWrites() {
    assertThat(Platform.MAC.readMillis()).isEqualTo(500);
    assertThat(Platform.MAC.writePause()).hasMillis(50);
    assertThat(Platform.LINUX.writePause()).isZero();
  }

  @Test
  void unknownSystemIsRefusedBeforeTheLibraryCanExit() {
    assertThatThrownBy(() -> Platform.named("AIX", MODEM))
        .hasMessageContaining("no native library for AIX; use the modem on Linux");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linuxPortsAreListedFromSysfs(@TempDir Path sys) throws IOException {
    Path hub = Files.createDirectories(sys.resolve("devices/usb1"));
    Files.writeString(hub.resolve("idVendor"), "1d6b\n");
    Path bridge = Files.createDirectories(hub.resolve("1-2"));
    Files.writeString(bridge.resolve("idVendor"), "0403\n");
    Files.writeString(bridge.resolve("idProduct"), "6015\n");
    Files.writeString(bridge.resolve("product"), "FT230X Basic UART\n");
    Path uart = Files.createDirectories(sys.resolve("devices/pnp0"));
    Path terminals = sys.resolve("class/tty");
    terminal(terminals, "ttyUSB0", Files.createDirectories(bridge.resolve("1-2:1.0/ttyUSB0")));
    Files.writeString(terminal(terminals, "ttyS0", uart).resolve("type"), "4\n");
    Files.writeString(terminal(terminals, "ttyS1", uart).resolve("type"), "0\n");
    Files.createDirectories(terminals.resolve("console"));

    assertThat(PortList.fromSysfs(terminals))
        .containsExactlyInAnyOrder(
            new PortList.Entry("/dev/ttyUSB0", "FT230X Basic UART", 0x0403, 0x6015),
            new PortList.Entry("/dev/ttyS0", "serial port", -1, -1));
    assertThat(PortList.fromSysfs(sys.resolve("absent"))).isEmpty();
  }

  private static Path terminal(Path terminals, String name, Path device) throws IOException {
    Path terminal = Files.createDirectories(terminals.resolve(name));
    Files.createSymbolicLink(terminal.resolve("device"), device);
    return terminal;
  }
}
