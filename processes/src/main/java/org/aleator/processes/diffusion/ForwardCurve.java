package org.aleator.processes.diffusion;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.aleator.numerics.Require;

/**
 * Today's instantaneous forward rates: linear between the maturities given, and flat outside them.
 *
 * <pre>{@code
 * ForwardCurve rising = new ForwardCurve(List.of(0.0, 10.0), List.of(0.02, 0.04));
 * }</pre>
 *
 * @param maturities increasing times, at least one
 * @param forwards the continuously compounded forward rate at each
 */
public record ForwardCurve(List<Double> maturities, List<Double> forwards) implements Serializable {
  /** Checks the parameters. */
  public ForwardCurve {
    maturities = Require.finite("maturities", maturities);
    forwards = Require.finite("forwards", forwards);
    int count = maturities.size();
    Require.count("the number of maturities", count, 1, Long.MAX_VALUE);
    Require.check(
        forwards.size() == count,
        "the number of forwards",
        "be " + count + ", one a maturity",
        forwards.size());
    for (int i = 1; i < count; i++) {
      double before = maturities.get(i - 1);
      Require.check(
          maturities.get(i) > before,
          "the maturity after " + before,
          "be later",
          maturities.get(i));
    }
  }

  /** Returns the curve with one rate at every maturity. */
  public static ForwardCurve flat(double rate) {
    return new ForwardCurve(List.of(0.0), List.of(rate));
  }

  /** Returns the forward rate at a maturity. */
  public double at(double maturity) {
    Require.finite("maturity", maturity);
    int found = Collections.binarySearch(maturities, maturity);
    int next = found >= 0 ? found : -found - 1;
    if (next == 0 || next == maturities.size()) {
      return forwards.get(Math.max(0, next - 1));
    }
    double before = maturities.get(next - 1);
    double share = (maturity - before) / (maturities.get(next) - before);
    return (1 - share) * forwards.get(next - 1) + share * forwards.get(next);
  }
}
