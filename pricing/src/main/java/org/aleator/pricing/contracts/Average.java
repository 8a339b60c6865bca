package org.aleator.pricing.contracts;

/** How an Asian or a basket option combines its prices. */
public enum Average {
  /** By adding them. */
  ARITHMETIC,
  /** By adding their logarithms. */
  GEOMETRIC
}
