package org.aleator.pricing.calibration.search;

import org.aleator.pricing.calibration.ParameterRange;
import org.hipparchus.util.FastMath;

/**
 * The coordinate in which the search moves one parameter, so that a step of 1 is a large change for
 * any of them. Between two near bounds it is linear. Otherwise it is asinh(value / scale), which is
 * like a logarithm but reaches 0.
 */
final class SearchAxis {
  /** How many times its usual size a parameter may grow where it has no bound. */
  private static final double REACH = 1000;

  /** A positive parameter is logarithmic down to this share of its usual size. */
  private static final double LINEAR_SHARE = 0.05;

  private static final double TOUCHING = 1e-9;

  final String name;
  final double lower;
  final double upper;
  private final double least;
  private final double greatest;
  private final double scale;
  private final boolean linear;

  SearchAxis(ParameterRange range, double first) {
    name = range.name();
    double size = range.start() == 0 ? 1 : Math.abs(range.start());
    double reach = Math.max(REACH * size, Math.abs(first));
    least = Double.isFinite(range.lower()) ? range.lower() : -reach;
    greatest = Double.isFinite(range.upper()) ? range.upper() : reach;
    linear = greatest - least < REACH / 10 * size;
    scale = linear ? (greatest - least) / 4 : least >= 0 ? LINEAR_SHARE * size : size;
    lower = coordinate(least);
    upper = coordinate(greatest);
  }

  double coordinate(double value) {
    return linear ? value / scale : FastMath.asinh(value / scale);
  }

  /** Returns the value, which is exactly the bound at either end. */
  double value(double coordinate) {
    if (isBound(coordinate)) {
      return coordinate <= lower ? least : greatest;
    }
    double value = scale * (linear ? coordinate : Math.sinh(coordinate));
    return Math.max(least, Math.min(greatest, value));
  }

  /** Moves a coordinate that is beyond a bound, or all but on it, to that bound. */
  double clamp(double coordinate) {
    return coordinate < lower + TOUCHING
        ? lower
        : coordinate > upper - TOUCHING ? upper : coordinate;
  }

  boolean isBound(double coordinate) {
    return coordinate <= lower || coordinate >= upper;
  }
}
