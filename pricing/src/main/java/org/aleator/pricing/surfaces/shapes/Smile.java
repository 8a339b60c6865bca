package org.aleator.pricing.surfaces.shapes;

/** The total implied variance of one maturity, as a function of ln(strike / forward). */
public interface Smile {
  /** How many implied deviations from the forward are checked and simulated. */
  double DEVIATIONS = 6;

  /** Returns the variance and its derivatives. */
  VariancePoint at(double logMoneyness);

  /** Returns the variance alone. */
  default double variance(double logMoneyness) {
    return at(logMoneyness).variance();
  }

  /** Returns the places where the smile may bend too sharply for a grid to notice. */
  default double[] bends() {
    return new double[0];
  }

  /** Returns the limit of variance / |log moneyness| on side -1 or 1, or 0 if it is not known. */
  default double wingSlope(int side) {
    return 0;
  }

  /**
   * Returns the log moneyness on side -1 or 1 that lies about {@link #DEVIATIONS} of its own
   * implied deviations from the forward.
   */
  default double reach(int side) {
    double distance = 0;
    double deviation = Math.sqrt(variance(0));
    while (distance < DEVIATIONS * deviation && distance < 200) {
      distance += deviation / 4;
      deviation = Math.sqrt(variance(side * distance));
    }
    return side * distance;
  }
}
