package org.aleator.devices.qcicada;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.serial.PortBusyException;
import org.aleator.devices.serial.SerialLine;
import org.aleator.devices.serial.Waiting;
import org.aleator.devices.setting.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unit that the settings select, and afterwards the same unit again. It writes to a port
 * only if that was named, or is likely and a search was asked for. Not thread-safe.
 */
final class Locator {
  /** Lists the computer's ports. */
  @FunctionalInterface
  interface Ports {
    List<Port> list() throws DeviceException;
  }

  static final String PORT = "aleator.qcicada.port";
  static final String SERIAL = "aleator.qcicada.serial";
  static final String QUIET = "aleator.qcicada.quiet";
  private static final Pattern SERIAL_NUMBER = Pattern.compile("(?i)(?:QC)?(\\d{1,22})");
  private static final Duration BUSY_PAUSE = Duration.ofMillis(100);
  private static final int BAUD = 1_000_000;

  private final Ports ports;
  private final Optional<String> named;
  private final boolean selected;
  private final Duration quiet;
  private final Optional<String> givenSerial;
  private Optional<String> serial;
  private @Nullable String lastPort;

  Locator(Settings settings, Ports ports) {
    this.ports = ports;
    named = settings.text(PORT).filter(port -> !port.equalsIgnoreCase("auto"));
    givenSerial = settings.text(SERIAL).map(text -> canonicalSerial(new Setting(SERIAL, text)));
    serial = givenSerial;
    selected = settings.text(PORT).isPresent() || serial.isPresent();
    quiet = Setting.of(settings, QUIET).duration(Duration.ofMillis(300));
  }

  static String canonicalSerial(Setting given) {
    Matcher number = SERIAL_NUMBER.matcher(given.text());
    if (!number.matches()) {
      throw given.invalid("a serial number such as QC0000000217");
    }
    String digits = number.group(1);
    return "QC" + "0".repeat(Math.max(0, 10 - digits.length())) + digits;
  }

  /** Lets any unit that the settings allow take the place of the one that was found. */
  void forget() {
    serial = givenSerial;
  }

  /** Connects, waiting for a busy port: its holder may only be reseeding. */
  Session connect(Deadline deadline, BooleanSupplier cancelled) throws DeviceException {
    if (!selected) {
      List<String> likely = candidates();
      throw new DeviceException(
          "no QCicada is selected"
              + (likely.isEmpty()
                  ? ", and no port looks like one"
                  : ", though one may be on " + String.join(" or ", likely)),
          "set " + PORT + " to its port, or to auto to probe every FTDI port");
    }
    List<String> untried = new ArrayList<>(candidates());
    List<DeviceException> failures = new ArrayList<>();
    List<Session> found = new ArrayList<>();
    try {
      do {
        failures.removeIf(PortBusyException.class::isInstance);
        untried = search(untried, found, failures, deadline, cancelled);
      } while (!untried.isEmpty() && Waiting.beforeRetry(Port.QCICADA, BUSY_PAUSE, deadline));
      if (found.size() > 1) {
        throw new DeviceException(
            "there are several units: "
                + found.stream().map(String::valueOf).collect(joining(", ")),
            "choose one with " + SERIAL + " or " + PORT);
      } else if (found.isEmpty()) {
        throw notFound(failures);
      }
      Session session = found.remove(0);
      serial = Optional.of(session.info().serial());
      lastPort = session.link().port();
      return session;
    } finally {
      found.forEach(Session::close);
    }
  }

  /** Tries each port once, and returns those that are worth another try. */
  private List<String> search(
      List<String> candidates,
      List<Session> found,
      List<DeviceException> failures,
      Deadline deadline,
      BooleanSupplier cancelled)
      throws DeviceException {
    List<String> busy = new ArrayList<>();
    for (int i = 0; i < candidates.size() && (found.isEmpty() || serial.isEmpty()); i++) {
      int left = candidates.size() - i;
      // A port that never answers must not use up the time of those after it.
      Deadline share =
          left == 1 ? deadline : Deadline.after(deadline.remaining().dividedBy(left));
      try {
        found.add(requireSerial(open(candidates.get(i), share, cancelled)));
      } catch (DeviceException e) {
        Waiting.checkInterrupt(Port.QCICADA);
        if (cancelled.getAsBoolean()) {
          throw Link.closed();
        } else if (e instanceof PortBusyException) {
          busy.add(candidates.get(i));
        }
        failures.add(e);
      }
    }
    return found.isEmpty() ? busy : List.of();
  }

  private Session requireSerial(Session session) throws DeviceException {
    if (serial.isPresent() && !serial.get().equals(session.info().serial())) {
      session.close();
      throw new DeviceException(
          session + " is not " + serial.get(), "attach that unit, or name this one in " + SERIAL);
    }
    return session;
  }

  private DeviceException notFound(List<DeviceException> failures) {
    if (failures.size() == 1) {
      return failures.get(0);
    }
    String reasons = failures.isEmpty()
        ? "no port has an FTDI bridge"
        : failures.stream().map(DeviceException::problem).collect(joining(", and "));
    return new DeviceException(
        "found no QCicada" + serial.map(number -> " " + number).orElse("") + ": " + reasons,
        "plug it in, or name its port with " + PORT);
  }

  /** Asks each candidate who it is, allowing each {@code timeout}. */
  List<Probe> probe(Duration timeout) throws DeviceException {
    List<Probe> probes = new ArrayList<>();
    for (String port : candidates()) {
      try (Session session = open(port, Deadline.after(timeout), () -> false)) {
        probes.add(new Probe(port, Optional.of(session.info()), Optional.empty()));
      } catch (DeviceException e) {
        Waiting.checkInterrupt(Port.QCICADA);
        probes.add(new Probe(port, Optional.empty(), Optional.of(e)));
      }
    }
    return List.copyOf(probes);
  }

  private List<String> candidates() throws DeviceException {
    if (named.isPresent()) {
      return List.of(named.get());
    }
    return ports.list().stream()
        .filter(Port::likely)
        .map(Port::path)
        .sorted(Comparator.comparing(path -> !path.equals(lastPort)))
        .toList();
  }

  private Session open(String port, Deadline deadline, BooleanSupplier cancelled)
      throws DeviceException {
    SerialLine line = SerialLine.open(Port.QCICADA, port, BAUD, quiet, deadline);
    return Session.begin(new Link(line, quiet, cancelled), deadline);
  }
}
