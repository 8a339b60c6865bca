package org.aleator.pricing.market;

import java.util.stream.DoubleStream;
import org.aleator.numerics.Require;

/** The forward rate of Svensson (1994, Estimating and interpreting forward interest rates). */
record SvenssonForwards(
    double beta0, double beta1, double beta2, double beta3, double tau1, double tau2)
    implements ForwardShape {
  /** After this many decay times, a hump is below 1e-15 of its coefficient. */
  private static final int DECAYS = 40;

  SvenssonForwards {
    Require.finite("beta0", beta0);
    Require.finite("beta1", beta1);
    Require.finite("beta2", beta2);
    Require.finite("beta3", beta3);
    Require.within("tau1", tau1, 1e-6, 1e3);
    Require.within("tau2", tau2, 1e-6, 1e3);
  }

  @Override
  public double rate(double time) {
    double x = time / tau1;
    double y = time / tau2;
    return beta0 + (beta1 + beta2 * x) * StrictMath.exp(-x) + beta3 * y * StrictMath.exp(-y);
  }

  @Override
  public double integral(double time) {
    return beta0 * time
        - beta1 * tau1 * StrictMath.expm1(-time / tau1)
        + beta2 * humpIntegral(time, tau1)
        + beta3 * humpIntegral(time, tau2);
  }

  private static double humpIntegral(double time, double tau) {
    return -tau * StrictMath.expm1(-time / tau) - time * StrictMath.exp(-time / tau);
  }

  @Override
  public double[] breaks() {
    return DoubleStream.iterate(0, decays -> decays <= DECAYS, decays -> decays + 1)
        .flatMap(decays -> DoubleStream.of(decays * tau1, decays * tau2))
        .sorted()
        .distinct()
        .toArray();
  }
}
