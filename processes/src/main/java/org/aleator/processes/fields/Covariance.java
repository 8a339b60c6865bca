package org.aleator.processes.fields;

import java.io.Serializable;

/**
 * The covariance of two values of a stationary process, as a function of the time between them.
 *
 * <pre>{@code
 * Covariance damped = lag -> Math.exp(-lag) * Math.cos(5 * lag);
 * }</pre>
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface Covariance extends Serializable {
  /** Returns the covariance at a lag of at least 0, which may lie beyond a grid's horizon. */
  double at(double lag);
}
