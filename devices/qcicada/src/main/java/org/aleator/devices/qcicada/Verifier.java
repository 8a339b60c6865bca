package org.aleator.devices.qcicada;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.health.HealthTests;
import org.jspecify.annotations.Nullable;

/** Every check that stands between a signed read and its use. Not thread-safe. */
final class Verifier {
  /**
   * The size of each signed read. It exceeds the start-up test's 1,024 samples, so that no byte is
   * used before those have passed. Should the command's code be lost on the line, the count reads
   * as 00 05: an unknown code, and STOP.
   */
  static final int BLOCK_BYTES = 1280;

  /** What has been established about the unit, until its session's epoch changes. */
  private record Admission(Object epoch, VerifyingKey key, HealthTests health) {}

  private final Trust trust;
  private @Nullable Admission admission;

  Verifier(Trust trust) {
    this.trust = trust;
  }

  /** Returns the next {@link #BLOCK_BYTES} bytes, which have passed every check. */
  byte[] next(Session unit, Deadline deadline) throws DeviceException {
    Admission current = admit(unit, deadline);
    // After any failure the unit is examined from the start.
    admission = null;
    SignedBlock block = unit.signedRead(BLOCK_BYTES, deadline);
    byte[] data = block.data();
    if (!current.key().verifies(data, block.signature())) {
      throw new DeviceException(
          "the signature on a block from " + unit + " does not match its data",
          "check the cable, and distrust the unit and its connection if this happens again");
    }
    Optional<String> failure = current.health().test(data, 0, data.length);
    if (failure.isPresent()) {
      throw broken(unit, "sent data that failed a health test: " + failure.get());
    } else if (RepeatDetector.repeatsItself(data)) {
      throw broken(unit, "sent a block that repeats itself");
    } else if (RepeatDetector.SHARED.seenBefore(data)) {
      throw new DeviceException(
          unit + " sent a block that it had sent before, whole or in part",
          "distrust the unit and its connection, which may be playing back a recording");
    }
    admission = current;
    return data;
  }

  private Admission admit(Session unit, Deadline deadline) throws DeviceException {
    if (admission != null && admission.epoch().equals(unit.epoch())) {
      return admission;
    }
    unit.awaitReady(0, deadline);
    VerifyingKey key = trust.admit(unit, deadline);
    requireSecured(unit, unit.config(deadline));
    // Conditioned output should have full entropy, so it is tested against that.
    return new Admission(unit.epoch(), key, new HealthTests(Byte.SIZE));
  }

  private static void requireSecured(Session unit, Config config) throws DeviceException {
    Config secured = config.secured();
    String cure = "run " + unit.command("config --secure");
    if (config.output() != secured.output()) {
      throw new DeviceException(
          unit + " is in " + words(config.output()) + " mode, which is unfit for keys", cure);
    } else if (!config.equals(secured)) {
      String wrong = Arrays.stream(Config.Switch.values())
          .filter(each -> config.switches().contains(each) != secured.switches().contains(each))
          .map(each -> words(each) + (config.switches().contains(each) ? " is on" : " is off"))
          .collect(joining(", "));
      throw new DeviceException(unit + " does not enforce its health tests: " + wrong, cure);
    }
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static DeviceException broken(Session unit, String problem) {
    return new DeviceException(
        unit + " " + problem,
        "run " + unit.command("reset") + ", and stop using the unit if this happens again");
  }
}
