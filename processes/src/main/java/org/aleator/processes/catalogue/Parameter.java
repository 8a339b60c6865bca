package org.aleator.processes.catalogue;

import java.util.List;

/**
 * A parameter of a process in the {@link Processes catalogue}, as plain numbers. A matrix is the
 * list of its rows, end to end; a flag is 0 or 1; and a choice is its index. {@link TypedParameter}
 * has the types and bounds.
 *
 * @param name as in the process's record
 * @param kind what values it takes
 * @param defaults the numbers of its default: exactly one, unless it is a list
 */
public record Parameter(String name, Kind kind, List<Double> defaults) {
  /** What values a parameter takes. */
  public enum Kind {
    /** One real number. */
    NUMBER,
    /** One whole number. */
    INTEGER,
    /** Any number of real numbers. */
    LIST
  }

  /** Copies the defaults. */
  public Parameter {
    defaults = List.copyOf(defaults);
  }
}
