package org.aleator.processes.estimation.garch;

/**
 * The law of a return divided by its standard deviation, in a {@link GarchFit} or an
 * {@link EgarchFit}.
 *
 * @since 0.2.0
 */
public enum ErrorLaw {
  /**
   * Normal. The estimates and their standard errors hold for other laws with a fourth moment too.
   */
  NORMAL,
  /** Student's t, scaled to variance 1, whose degrees of freedom are estimated. */
  T
}
