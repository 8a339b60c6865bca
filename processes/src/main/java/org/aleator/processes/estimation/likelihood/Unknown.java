package org.aleator.processes.estimation.likelihood;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One coordinate of a likelihood.
 *
 * @param name what warnings call it
 * @param start where the search starts; it is moved inside the bounds
 * @param lower the least value that the likelihood is asked about, or minus infinity
 * @param upper the greatest, or infinity
 * @param roughError its standard error to within a factor of 10 or so, which sizes the first finite
 *     differences
 */
public record Unknown(String name, double start, double lower, double upper, double roughError) {
  /** Returns a coordinate without bounds. */
  public static Unknown free(String name, double start, double roughError) {
    return new Unknown(name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, roughError);
  }

  /** Returns a coordinate of a search that is given its starts separately. */
  public static Unknown between(String name, double lower, double upper, double roughError) {
    return new Unknown(name, 0, lower, upper, roughError);
  }

  /** Returns this coordinate with another start. */
  public Unknown from(double otherStart) {
    return new Unknown(name, otherStart, lower, upper, roughError);
  }

  /** Returns the coordinates with these starts. */
  public static List<Unknown> from(List<Unknown> unknowns, double[] starts) {
    return IntStream.range(0, starts.length)
        .mapToObj(i -> unknowns.get(i).from(starts[i]))
        .toList();
  }

  double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }
}
