package org.aleator.processes.estimation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.aleator.processes.estimation.hurst.WhittleLikelihood;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;

/**
 * What was observed, what a fit expects and the residuals, point by point, for a plot.
 *
 * <pre>{@code
 * double[] residuals = FitCurves.of(OuFit.of(spread, dt), spread, dt).residuals();
 * }</pre>
 *
 * <p>For a process the points are times from 0. The fitted curve is the path expected from the
 * first value, and a residual is the error in predicting a value from the one before, so the first
 * is 0. For a Hurst exponent they are frequencies. Residuals are in standard deviations.
 *
 * @since 0.2.0
 */
public final class FitCurves {
  private final double[] points;
  private final double[] observed;
  private final double[] fitted;
  private final double[] residuals;

  private FitCurves(double[] points, double[] observed, double[] fitted, double[] residuals) {
    this.points = points;
    this.observed = observed;
    this.fitted = fitted;
    this.residuals = residuals;
  }

  /** Returns the curves of the values that were fitted with this {@code dt}. */
  public static FitCurves of(OuFit fit, double[] values, double dt) {
    return reverting(values, dt, Math.exp(-fit.theta().value() * dt), fit.mu(), level -> 1);
  }

  /** The same for CIR, where each residual is scaled by the noise at its level. */
  public static FitCurves of(CirFit fit, double[] values, double dt) {
    double kept = Math.exp(-fit.theta().value() * dt);
    double floor = fit.mu().value() * (1 - kept) / 2;
    return reverting(values, dt, kept, fit.mu(), level -> Math.sqrt(level * kept + floor));
  }

  /** The same for fOU, whose residuals are the fractional noise, and so are correlated. */
  public static FitCurves of(FouFit fit, double[] values, double dt, StepRule rule) {
    double rate = fit.theta().value() * dt;
    double kept = rule == StepRule.EULER ? 1 - rate : Math.exp(-rate);
    return reverting(values, dt, kept, fit.mu(), level -> 1);
  }

  /** The same for GBM, with the median path, and the residuals of the log returns. */
  public static FitCurves of(GbmFit fit, double[] prices, double dt) {
    SeriesChecks.checkPositive(prices);
    double growth = (fit.mu().value() - Math.pow(fit.sigma().value(), 2) / 2) * dt;
    return inTime(
        prices,
        dt,
        t -> prices[0] * Math.exp(growth * t),
        t -> Math.log(prices[t] / prices[t - 1]) - growth);
  }

  /**
   * Returns the periodogram of the series' noise in bands, by cycles per step, and the spectrum of
   * fractional Gaussian noise with the fit's exponent, whichever method gave it.
   */
  public static FitCurves of(HurstFit fit, double[] values, SeriesKind kind) {
    SeriesChecks.check(values, 32);
    var bands = WhittleLikelihood.ofNoise(kind.noise(values)).comparison(fit.hurst());
    return new FitCurves(
        bands.stream().mapToDouble(band -> band.frequency() / (2 * Math.PI)).toArray(),
        bands.stream().mapToDouble(WhittleLikelihood.BandFit::observed).toArray(),
        bands.stream().mapToDouble(WhittleLikelihood.BandFit::fitted).toArray(),
        bands.stream().mapToDouble(WhittleLikelihood.BandFit::residual).toArray());
  }

  /** Returns the times or frequencies, rising. */
  public double[] points() {
    return points.clone();
  }

  /** Returns the value or the power at each point. */
  public double[] observed() {
    return observed.clone();
  }

  /** Returns what the fit expects at each point. */
  public double[] fitted() {
    return fitted.clone();
  }

  /** Returns the residual at each point. */
  public double[] residuals() {
    return residuals.clone();
  }

  private static FitCurves reverting(
      double[] values, double dt, double kept, Parameter mu, DoubleUnaryOperator noise) {
    double mean = mu.value();
    return inTime(
        values,
        dt,
        t -> mean + (values[0] - mean) * Math.pow(kept, t),
        t -> (values[t] - mean - kept * (values[t - 1] - mean))
            / noise.applyAsDouble(values[t - 1]));
  }

  private static FitCurves inTime(
      double[] values, double dt, IntToDoubleFunction expected, IntToDoubleFunction error) {
    SeriesChecks.check(values, 32);
    SeriesChecks.checkStep(dt);
    double[] times = new double[values.length];
    double[] fitted = new double[values.length];
    double[] residuals = new double[values.length];
    Arrays.setAll(times, t -> t * dt);
    Arrays.setAll(fitted, expected);
    Arrays.setAll(residuals, t -> t == 0 ? 0 : error.applyAsDouble(t));
    double deviation = Math.sqrt(SeriesArithmetic.dot(residuals, residuals) / (values.length - 1));
    Arrays.setAll(residuals, t -> residuals[t] / deviation);
    return new FitCurves(times, values.clone(), fitted, residuals);
  }
}
