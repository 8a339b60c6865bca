package org.aleator.pricing;

import org.aleator.processes.volatility.Heston;

/** Reads Heston's model from a row of a {@link ReferenceTable}. */
public final class HestonRows {
  private HestonRows() {}

  /** Returns the model of a row that has a spot, a rate and a dividend. */
  public static Heston model(ReferenceRow row) {
    return model(row, row.number("spot"), row.number("rate") - row.number("dividend"));
  }

  /** Returns the row's variance process on a price with this start and drift. */
  public static Heston model(ReferenceRow row, double start, double drift) {
    return new Heston(
        start,
        drift,
        row.number("v0"),
        row.number("kappa"),
        row.number("theta"),
        row.number("xi"),
        row.number("rho"));
  }
}
