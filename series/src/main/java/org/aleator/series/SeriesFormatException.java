package org.aleator.series;

/**
 * Says that a file holds no series, or none that can be read without a guess. The message gives the
 * cause, the line where there is one, and the cure.
 *
 * @since 0.2.0
 */
public final class SeriesFormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  SeriesFormatException(String message) {
    super(message);
  }
}
