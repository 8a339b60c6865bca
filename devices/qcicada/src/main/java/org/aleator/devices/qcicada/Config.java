package org.aleator.devices.qcicada;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;

/**
 * A unit's configuration, which outlives the connection. Each number is checked against the size of
 * its field; the unit may refuse more than that.
 *
 * <pre>{@code
 * unit.configure(unit.config().withOutput(Config.Output.RAW_NOISE));
 * }</pre>
 *
 * @param output what reads deliver
 * @param ledLevel the starting LED level, 0 to 100
 * @param switches those that are on
 * @param sampleBits the low bits kept from each sample
 * @param hashInputBytes the bytes fed to SHA-256 for each digest
 * @param blockSize the size of the blocks that it generates
 * @param calibrationTarget the target of auto-calibration
 */
public record Config(
    Output output,
    float ledLevel,
    Set<Switch> switches,
    int sampleBits,
    int hashInputBytes,
    int blockSize,
    int calibrationTarget) {
  /** The output modes, in the order of their codes. */
  public enum Output {
    /** Conditioned with SHA-256: the only mode that suits cryptography. */
    CONDITIONED,
    /** The noise before conditioning. */
    RAW_NOISE,
    /** The sensor's samples. */
    RAW_SAMPLES
  }

  /** What can be on or off, from the lowest bit to the highest. */
  public enum Switch {
    /** The health test at power-on and reset. */
    START_UP_TEST,
    /** Automatic adjustment of the LED level. */
    AUTO_CALIBRATION,
    /** A continuous health test. */
    REPETITION_COUNT_TEST,
    /** A continuous health test. */
    ADAPTIVE_PROPORTION_TEST,
    /** A continuous health test. */
    BIT_COUNT_TEST,
    /** Going on after a health test has failed. */
    GENERATE_AFTER_FAILURE
  }

  /** Checks the ranges and copies the switches. */
  public Config {
    Objects.requireNonNull(output, "output");
    if (!(ledLevel >= 0 && ledLevel <= 100)) {
      throw new IllegalArgumentException("ledLevel must lie in [0, 100], but was " + ledLevel);
    }
    checkRange("sampleBits", sampleBits, 0xff);
    checkRange("hashInputBytes", hashInputBytes, 0xff);
    checkRange("blockSize", blockSize, 0xffff);
    checkRange("calibrationTarget", calibrationTarget, 0xffff);
    switches = Collections.unmodifiableSet(copy(switches));
  }

  private static void checkRange(String name, int value, int most) {
    if (value < 0 || value > most) {
      throw new IllegalArgumentException(name + " must lie in [0, " + most + "], but was " + value);
    }
  }

  private static Set<Switch> copy(Set<Switch> switches) {
    Set<Switch> copy = EnumSet.noneOf(Switch.class);
    copy.addAll(switches);
    return copy;
  }

  /** Returns this configuration with another output mode. */
  public Config withOutput(Output mode) {
    return new Config(
        mode, ledLevel, switches, sampleBits, hashInputBytes, blockSize, calibrationTarget);
  }

  /** Returns this configuration with one switch on or off. */
  public Config with(Switch which, boolean on) {
    Set<Switch> changed = copy(switches);
    if (on) {
      changed.add(which);
    } else {
      changed.remove(which);
    }
    return new Config(
        output, ledLevel, changed, sampleBits, hashInputBytes, blockSize, calibrationTarget);
  }

  /**
   * Returns this configuration as verified reads demand it: conditioned output, all four health
   * tests on, and no generating after a failure.
   */
  public Config secured() {
    return withOutput(Output.CONDITIONED)
        .with(Switch.START_UP_TEST, true)
        .with(Switch.REPETITION_COUNT_TEST, true)
        .with(Switch.ADAPTIVE_PROPORTION_TEST, true)
        .with(Switch.BIT_COUNT_TEST, true)
        .with(Switch.GENERATE_AFTER_FAILURE, false);
  }
}
