package org.aleator.processes.laws;

import org.aleator.processes.distributions.Variate;
import org.apache.commons.numbers.complex.Complex;

/**
 * A law of one variable that can be sampled and described. It is immutable and serialisable.
 *
 * <pre>{@code
 * Law law = new InverseGaussianLaw(1, 3);
 * double skewness = law.skewness();
 * double[] waits = law.sample(1000, random);
 * }</pre>
 *
 * <p>A quantity that diverges is infinite. One that has no value, such as the mean of Cauchy's law,
 * throws {@link ArithmeticException}.
 *
 * @since 0.2.0
 */
public interface Law extends Variate {
  /** Returns the mean. The name is that of Commons Statistics. */
  double getMean();

  /** Returns the variance. The name is that of Commons Statistics. */
  double getVariance();

  /** Returns the third central moment over the cube of the standard deviation. */
  double skewness();

  /** Returns the fourth central moment over the square of the variance, less the normal law's 3. */
  double excessKurtosis();

  /** Returns a value at which the density or probability is greatest. */
  double mode();

  /** Returns the entropy in nats: the mean of minus the log density, or log probability. */
  double entropy();

  /** Returns the mean of exp(itX), for a finite t. */
  Complex characteristicFunction(double t);

  /** Returns the mean of exp(tX), for a finite t. */
  double momentGeneratingFunction(double t);
}
