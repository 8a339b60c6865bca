package org.aleator.pricing.contracts;

import java.io.Serializable;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption;

/**
 * The right to choose, on one date, between a European call and a European put.
 *
 * <pre>{@code
 * ChooserOption simple = ChooserOption.simple(0.25, 50, 0.5);
 * ChooserOption complex = new ChooserOption(0.25, 55, 0.5, 48, 0.6);
 * }</pre>
 *
 * @param choiceTime when the holder chooses, no later than either maturity
 * @param callStrike the call's strike
 * @param callMaturity the call's maturity
 * @param putStrike the put's strike
 * @param putMaturity the put's maturity
 * @since 0.2.0
 */
public record ChooserOption(
    double choiceTime, double callStrike, double callMaturity, double putStrike, double putMaturity)
    implements Serializable {
  /** Checks the terms. */
  public ChooserOption {
    Require.positive("callStrike", callStrike);
    Require.positive("callMaturity", callMaturity);
    Require.positive("putStrike", putStrike);
    Require.positive("putMaturity", putMaturity);
    Require.within("choiceTime", choiceTime, 0, Math.min(callMaturity, putMaturity));
  }

  /** Returns a chooser whose call and put have the same strike and maturity. */
  public static ChooserOption simple(double choiceTime, double strike, double maturity) {
    return new ChooserOption(choiceTime, strike, maturity, strike, maturity);
  }

  /** Returns the call that may be chosen. */
  public EuropeanOption call() {
    return EuropeanOption.call(callStrike, callMaturity);
  }

  /** Returns the put that may be chosen. */
  public EuropeanOption put() {
    return EuropeanOption.put(putStrike, putMaturity);
  }

  /** Returns the later of the two maturities. */
  public double maturity() {
    return Math.max(callMaturity, putMaturity);
  }
}
