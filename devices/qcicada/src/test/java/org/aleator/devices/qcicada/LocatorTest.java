package org.aleator.devices.qcicada;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;
import org.aleator.testing.Fuzz;
import org.aleator.testing.qcicada.Fault;
import org.aleator.testing.qcicada.SimulatedQCicada;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocatorTest extends WithUnit {
  private static final int FTDI = 0x0403;
  private static final int ARDUINO = 0x2341;

  private SimulatedQCicada other;

  @BeforeEach
  void plugInAnother() throws IOException {
    other = SimulatedQCicada.plugIn();
  }

  @AfterEach
  void unplugTheOther() {
    if (other != null) {
      other.close();
    }
  }

  private Locator.Ports ports(int vendorOfOther) {
    return () ->
        List.of(new Port(other.port(), "", vendorOfOther, 1), new Port(unit.port(), "", FTDI, 1));
  }

  private Settings port(String value) {
    return settings.with(Locator.PORT, value);
  }

  @Test
  void withNothingSelectedNoPortIsTouched() {
    assertThatThrownBy(() -> new QCicada(port(""), ports(ARDUINO)))
        .hasMessage("no QCicada is selected, though one may be on " + unit.port()
            + "; set aleator.qcicada.port to its port, or to auto to probe every FTDI port");
    assertThat(unit.requests() + other.requests()).isZero();
  }

  @Test
  void autoTouchesOnlyLikelyPorts() throws IOException {
    try (QCicada driver = new QCicada(port("auto"), ports(ARDUINO))) {
      assertThat(driver.port()).isEqualTo(unit.port());
    }
    assertThat(other.requests()).isZero();
    assertThatThrownBy(() -> new QCicada(port("auto"), List::of))
        .hasMessageStartingWith("found no QCicada: no port has an FTDI bridge");
  }

  @Test
  void autoDoesNotChooseBetweenTwoUnitsAndFreesBoth() throws IOException {
    assertThatThrownBy(() -> new QCicada(port("auto"), ports(FTDI)))
        .hasMessageContainingAll("several units", unit.serial(), other.serial());
    assertThat(new Locator(port(""), ports(FTDI)).probe(Duration.ofSeconds(60)))
        .extracting(probe -> probe.unit().orElseThrow().serial())
        .containsExactly(other.serial(), unit.serial());
  }

  @Test
  void serialNumberFindsItsUnitAndReturnsStraightToIt() throws IOException {
    String digits = unit.serial().replaceFirst("QC0*", "");
    try (QCicada driver = new QCicada(port("").with(Locator.SERIAL, digits), ports(FTDI))) {
      assertThat(driver.info().serial()).isEqualTo(unit.serial());
      driver.reboot();
    }
    assertThat(other.requests()).as("STOP and GET_INFO, once").isEqualTo(2);
  }

  @Test
  void silentPortLeavesTimeForTheNext() throws IOException {
    other.fault(Fault.SILENCE);
    Settings search = port("auto").with("aleator.timeout", "4s");
    try (QCicada driver = new QCicada(search, ports(FTDI))) {
      assertThat(driver.port()).isEqualTo(unit.port());
    }
  }

  @Test
  void wrongSerialNumberIsRefused() {
    assertThatThrownBy(() -> QCicada.open(settings.with(Locator.SERIAL, other.serial())))
        .hasMessageContaining(" is not " + other.serial());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QCicada.open(settings.with(Locator.SERIAL, "A50285BI")))
        .withMessageStartingWith("aleator.qcicada.serial must be");
  }

  @Test
  void namedPortTakesTheTimeoutOfTheJvmAndNotItsSerialNumber() throws IOException {
    try {
      System.setProperty(Locator.SERIAL, other.serial());
      QCicada.open(unit.port()).close();
      System.setProperty("aleator.timeout", "soon");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> QCicada.open(unit.port()))
          .withMessageStartingWith("aleator.timeout must be");
    } finally {
      System.clearProperty(Locator.SERIAL);
      System.clearProperty("aleator.timeout");
    }
  }

  @Test
  void anyTextGivesASerialNumberOrIsRefused() {
    Fuzz.refusedWith(IllegalArgumentException.class)
        .text(
            List.of("QC0000000217", "qc217", "217"),
            text -> assertThat(Locator.canonicalSerial(new Setting(Locator.SERIAL, text)))
                .matches("QC\\d{10,22}"));
  }

  @Test
  void anotherKindOfDeviceIsReportedAndLeftAlone() throws IOException {
    unit.hardware("TOASTER\u001b[2J");
    assertThat(QCicada.probe(settings).get(0).failure().orElseThrow())
        .hasMessageContaining("is not a QCicada but 'TOASTER?[2J'");
    assertThat(unit.requests()).isEqualTo(2);
  }

  @Test
  void stalePathNeverOpensItsNamesake(@TempDir Path folder) throws IOException {
    // jSerialComm would try "/dev/" + path, and this relative path then names the unit.
    String namesake = Path.of("/dev").relativize(Path.of(unit.port()).toRealPath()) + "";
    Path dangling = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("gone"));
    for (String stale : List.of("./" + namesake, dangling.toString(), "/no\0where")) {
      assertThatThrownBy(() -> QCicada.open(port(stale))).hasMessageContaining("does not exist");
    }
    assertThat(unit.requests()).isZero();
  }

  @Test
  void ordinaryFileIsNotWrittenTo(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "kept");
    assertThatThrownBy(() -> QCicada.open(file.toString()))
        .hasMessageContaining("not a serial port");
    assertThat(file).hasContent("kept");
  }

  @Test
  void waitsForABusyPortToComeFree() throws Exception {
    QCicada holder = QCicada.open(settings);
    FutureTask<QCicada> second = new FutureTask<>(() -> QCicada.open(settings));
    Thread thread = new Thread(second);
    thread.start();
    while (thread.getState() != Thread.State.TIMED_WAITING && thread.isAlive()) {
      LockSupport.parkNanos(1_000_000);
    }
    assertThat(holder.status().healthy()).isTrue();
    holder.close();
    try (QCicada driver = second.get()) {
      assertThat(driver.status().healthy()).isTrue();
    }
  }

  @Test
  void forbiddenPortNamesTheCure() throws Exception {
    Assumptions.assumeTrue(Platform.isLinux(), "setfsuid is Linux's");
    Path terminal = Path.of(unit.port()).toRealPath();
    // This also loads the classes, which the thread below may not be allowed to read.
    QCicada.open(port(terminal.toString())).close();
    assertThatThrownBy(() -> QCicada.open(terminal + "-absent")).hasMessageContaining("not exist");
    Files.setPosixFilePermissions(terminal, Set.of());
    FutureTask<QCicada> opening = new FutureTask<>(() -> {
      // Root ignores modes, so this one thread gives that up. For others the call does nothing.
      Function.getFunction("c", "setfsuid").invokeInt(new Object[] {65_534});
      return QCicada.open(terminal.toString());
    });
    new Thread(opening).start();
    assertThatThrownBy(opening::get)
        .cause()
        .hasMessageContainingAll("no permission to open " + terminal, "dialout");
  }

  @Test
  void likelyPortsAreFtdiBridges() {
    assertThat(new Port("COM3", "", FTDI, 0x6015).likely()).isTrue();
    assertThat(new Port("/dev/cu.usbserial-DK0H", "", -1, -1).likely()).isTrue();
    assertThat(new Port("/dev/cu.usbserial-0001", "", 0x10c4, 0xea60).likely()).isFalse();
    assertThat(new Port("/dev/ttyS0", "", -1, -1).likely()).isFalse();
  }
}
