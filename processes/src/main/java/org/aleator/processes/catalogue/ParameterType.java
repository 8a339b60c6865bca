package org.aleator.processes.catalogue;

/**
 * What values a {@link TypedParameter} takes. Later releases may add to these.
 *
 * @since 0.2.0
 */
public enum ParameterType {
  /** A {@code Double}. */
  NUMBER,
  /** An {@code Integer}. */
  INTEGER,
  /** A {@code List<Double>}. */
  LIST,
  /** A {@code List<List<Double>>} of equally long rows. */
  MATRIX,
  /** A {@code Boolean}. */
  FLAG,
  /** A {@code String}, one of the parameter's {@link TypedParameter#choices}. */
  CHOICE
}
