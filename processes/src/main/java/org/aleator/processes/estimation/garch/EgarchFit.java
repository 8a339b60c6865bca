package org.aleator.processes.estimation.garch;

import java.util.List;
import java.util.Map;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.timeseries.ContinuedEgarch;
import org.aleator.processes.timeseries.HigherOrderEgarch;

/**
 * The EGARCH model that best explains a series of returns, in any unit.
 *
 * <pre>{@code
 * Parameter leverage = EgarchFit.of(returns).parameters().get("asymmetry[0]");
 * }</pre>
 *
 * <p>The parameters are those of {@link ContinuedEgarch}. Before the series the variance is the
 * sample's. Standard errors come from the sandwich formula, so they allow for a wrong law of
 * errors.
 *
 * @since 0.2.0
 */
public final class EgarchFit implements LikelihoodFit<ContinuedEgarch> {
  private final VarianceFit fit;

  private EgarchFit(VarianceFit fit) {
    this.fit = fit;
  }

  /** Fits EGARCH(1, 1) with normal errors. */
  public static EgarchFit of(double[] returns) {
    return of(returns, 1, 1, ErrorLaw.NORMAL);
  }

  /**
   * Fits EGARCH by maximum likelihood.
   *
   * @param returns at least 100 values
   * @param shockLags the number of past errors, each with a magnitude and an asymmetry, from 1 to
   *     12
   * @param persistenceLags the number of past log variances, from 0 to 12
   * @throws IllegalArgumentException if the series is constant, too short, or looks like prices
   */
  public static EgarchFit of(
      double[] returns, int shockLags, int persistenceLags, ErrorLaw errors) {
    return new EgarchFit(new VarianceFit(
        returns, new EgarchLikelihood(returns, shockLags, persistenceLags, errors)));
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
  public ContinuedEgarch process() {
    return process(fit.lastReturn());
  }

  /** Returns the process that would continue the series, had its last return been {@code start}. */
  @Override
  public ContinuedEgarch process(double start) {
    FitSummary found = fit.summary();
    return new ContinuedEgarch(
        found.value("mean"),
        new HigherOrderEgarch(
            found.value("constant"),
            found.values("magnitude"),
            found.values("asymmetry"),
            found.values("persistence")),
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
