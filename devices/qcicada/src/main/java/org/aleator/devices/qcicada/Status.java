package org.aleator.devices.qcicada;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A unit's report on its own health.
 *
 * <pre>{@code
 * unit.status().faults().forEach(System.err::println);
 * }</pre>
 *
 * @param flags the flags that are set
 * @param readyBytes how many bytes its store holds
 */
public record Status(Set<Flag> flags, long readyBytes) {
  /** The status flags, from the lowest bit to the highest. */
  public enum Flag {
    /** The only flag of a healthy unit. */
    INITIALISED("initialised"),
    /** It gives no data until this clears. */
    START_UP_TEST_RUNNING("start-up test running"),
    /** A fault. */
    VOLTAGE_LOW("voltage too low"),
    /** A fault. */
    VOLTAGE_HIGH("voltage too high"),
    /** A fault. */
    VOLTAGE_UNDEFINED("voltage undefined"),
    /** A fault. */
    BIT_COUNT_FAILED("bit-count test failed"),
    /** A fault. */
    REPETITION_COUNT_FAILED("repetition-count test failed"),
    /** A fault. */
    ADAPTIVE_PROPORTION_FAILED("adaptive-proportion test failed");

    private final String words;

    Flag(String words) {
      this.words = words;
    }

    /** Returns it in words, such as {@code voltage too low}. */
    @Override
    public String toString() {
      return words;
    }
  }

  /** Copies the flags. */
  public Status {
    Set<Flag> copy = EnumSet.noneOf(Flag.class);
    copy.addAll(flags);
    flags = Collections.unmodifiableSet(copy);
  }

  /** Returns whether it is initialised, has finished its start-up test and has no fault. */
  public boolean healthy() {
    return flags.equals(Set.of(Flag.INITIALISED));
  }

  /** Returns the flags that report a fault. */
  public List<Flag> faults() {
    return flags.stream()
        .filter(flag -> flag != Flag.INITIALISED && flag != Flag.START_UP_TEST_RUNNING)
        .toList();
  }
}
