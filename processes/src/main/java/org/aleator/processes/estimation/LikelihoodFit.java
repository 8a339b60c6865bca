package org.aleator.processes.estimation;

import org.aleator.processes.StochasticProcess;

/**
 * A fit that searched for the maximum of a likelihood.
 *
 * <pre>{@code
 * boolean better = larger.converged() && larger.logLikelihood() - smaller.logLikelihood() > 1.92;
 * }</pre>
 *
 * <p>In {@link #parameters}, the entries of a list or a matrix are named with their indices from 0,
 * as in {@code arch[0]} and {@code transitions[0][1]}.
 *
 * @param <P> the kind of process
 * @since 0.2.0
 */
public interface LikelihoodFit<P extends StochasticProcess> extends ProcessFit<P> {
  /** Returns the natural logarithm of the likelihood at the estimates, with all its constants. */
  double logLikelihood();

  /** Returns whether the search ended at a maximum. If not, a warning says so too. */
  boolean converged();
}
