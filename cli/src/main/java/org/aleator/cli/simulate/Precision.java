package org.aleator.cli.simulate;

import org.aleator.cli.terminal.Failure;

/** How many bits each value of a path keeps. */
enum Precision {
  SINGLE,
  DOUBLE;

  /** Returns a copy of the values, each rounded to this precision. */
  double[] rounded(double[] values) {
    double[] copy = values.clone();
    for (int i = 0; this == SINGLE && i < copy.length; i++) {
      copy[i] = (float) values[i];
      if (Double.isInfinite(copy[i])) {
        throw Failure.badInput(values[i] + " is too large for a float; leave out --precision");
      }
    }
    return copy;
  }
}
