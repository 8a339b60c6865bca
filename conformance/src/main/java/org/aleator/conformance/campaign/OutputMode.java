package org.aleator.conformance.campaign;

/**
 * What a {@link Campaign} does where a trial's file exists.
 *
 * @since 0.2.0
 */
public enum OutputMode {
  /** Refuse to start. */
  ERROR,
  /** Count a finished run of the same trial as done, and repeat an unfinished one. */
  SKIP,
  /** Add the new run to the end of the file. */
  APPEND,
  /** Replace the file once the new run has finished. */
  OVERWRITE
}
