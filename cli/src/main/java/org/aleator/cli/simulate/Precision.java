package org.aleator.cli.simulate;

/** How many bits each value of a path keeps. */
enum Precision {
  SINGLE,
  DOUBLE
}
