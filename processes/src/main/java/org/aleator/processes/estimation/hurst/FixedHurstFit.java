package org.aleator.processes.estimation.hurst;

import org.aleator.processes.estimation.reversion.ReversionLine;
import org.aleator.processes.estimation.reversion.ReversionRegression;

/**
 * The best fractional Ornstein-Uhlenbeck fit for one trial value of H.
 *
 * @param deviance minus twice the log-likelihood, up to a constant
 */
public record FixedHurstFit(ReversionRegression regression, double deviance) {
  public ReversionLine line() {
    return regression.reversion();
  }
}
