package org.aleator.processes.estimation.filters;

import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.Require;

/**
 * What a filter knows of the hidden state at each step, from the observations up to and including
 * that step. Immutable.
 *
 * <pre>{@code
 * FilteredStates states = UnscentedFilter.STANDARD.run(model, observations);
 * double[] level = states.means(0);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class FilteredStates {
  private final double[][] means;
  private final double[][][] covariances;
  private final double logLikelihood;
  private final List<String> warnings;

  FilteredStates(
      double[][] means, double[][][] covariances, double logLikelihood, List<String> warnings) {
    this.means = means;
    this.covariances = covariances;
    this.logLikelihood = logLikelihood;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the mean of one of the state's numbers at each step. */
  public double[] means(int component) {
    Require.count("component", component, 0, means[0].length - 1);
    return Arrays.stream(means).mapToDouble(mean -> mean[component]).toArray();
  }

  /** Returns the standard deviation of one of the state's numbers at each step. */
  public double[] deviations(int component) {
    Require.count("component", component, 0, means[0].length - 1);
    return Arrays.stream(covariances)
        .mapToDouble(covariance -> Math.sqrt(covariance[component][component]))
        .toArray();
  }

  /** Returns the state's covariance at a step. */
  public double[][] covariance(int step) {
    Require.count("step", step, 0, means.length - 1);
    return GaussianStateSpace.copy(covariances[step]);
  }

  /** Returns the logarithm of the density of all the observations. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Returns reasons to distrust the result, each a sentence. */
  public List<String> warnings() {
    return warnings;
  }
}
