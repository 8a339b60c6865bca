package org.aleator.processes.estimation.garch;

import java.util.List;
import java.util.Map;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.timeseries.ContinuedGarch;

/**
 * The GARCH or GJR model that best explains a series of returns, in any unit.
 *
 * <pre>{@code
 * GarchFit fit = GarchFit.of(returns, 1, 1, ErrorLaw.T);
 * Parameter alpha = fit.parameters().get("arch[0]");
 * double[] next = fit.process().sample(TimeGrid.uniform(20, 20), random);
 * }</pre>
 *
 * <p>The parameters are those of {@link ContinuedGarch}. The first variances take the sample's for
 * every lag. Standard errors come from the sandwich formula, so they allow for a wrong law of
 * errors. The weights are not forced to sum to less than 1; a warning says when they do not.
 *
 * @since 0.2.0
 */
public final class GarchFit implements LikelihoodFit<ContinuedGarch> {
  private final VarianceFit fit;

  private GarchFit(double[] returns, GarchLikelihood likelihood) {
    fit = new VarianceFit(returns, likelihood);
  }

  /** Fits GARCH(1, 1) with normal errors. */
  public static GarchFit of(double[] returns) {
    return of(returns, 1, 1, ErrorLaw.NORMAL);
  }

  /**
   * Fits GARCH by maximum likelihood.
   *
   * @param returns at least 100 values
   * @param archLags the number of past squared shocks, from 1 to 12
   * @param garchLags the number of past variances, from 0 to 12
   * @throws IllegalArgumentException if the series is constant, too short, or looks like prices
   */
  public static GarchFit of(double[] returns, int archLags, int garchLags, ErrorLaw errors) {
    return new GarchFit(
        returns,
        archLags == 1 && garchLags == 1 && errors == ErrorLaw.NORMAL
            ? new FirstOrderGarchLikelihood(returns)
            : new GarchLikelihood(returns, archLags, garchLags, false, errors));
  }

  /**
   * Fits the model of Glosten, Jagannathan and Runkle, which has an asymmetry for each arch lag.
   */
  public static GarchFit gjr(double[] returns, int archLags, int garchLags, ErrorLaw errors) {
    return new GarchFit(returns, new GarchLikelihood(returns, archLags, garchLags, true, errors));
  }

  /** Returns the variance of each return, given those before it. */
  public double[] variances() {
    return fit.variances();
  }

  /** Returns each return less the mean, in its own standard deviations. */
  public double[] residuals() {
    return fit.residuals();
  }

  /** Returns the process that continues the series. Its time 0 is the last return's. */
  public ContinuedGarch process() {
    return process(fit.lastReturn());
  }

  /** Returns the process that would continue the series, had its last return been {@code start}. */
  @Override
  public ContinuedGarch process(double start) {
    FitSummary found = fit.summary();
    return new ContinuedGarch(
        found.value("mean"),
        found.value("constant"),
        found.values("arch"),
        found.values("asymmetry"),
        found.values("garch"),
        found.value("degreesOfFreedom"),
        fit.pastReturns(start),
        fit.pastVariances());
  }

  @Override
  public Map<String, Parameter> parameters() {
    return fit.summary().parameters();
  }

  @Override
  public double logLikelihood() {
    return fit.summary().logLikelihood();
  }

  @Override
  public boolean converged() {
    return fit.summary().converged();
  }

  @Override
  public List<String> warnings() {
    return fit.summary().warnings();
  }

  @Override
  public String toString() {
    return fit.summary().toString();
  }
}
