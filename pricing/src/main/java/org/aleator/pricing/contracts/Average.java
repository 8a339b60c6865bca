package org.aleator.pricing.contracts;

/**
 * How an Asian or a basket option combines its prices.
 *
 * @since 0.2.0
 */
public enum Average {
  /** By adding them. */
  ARITHMETIC,
  /** By adding their logarithms. */
  GEOMETRIC
}
