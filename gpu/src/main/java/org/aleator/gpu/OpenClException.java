package org.aleator.gpu;

import org.jspecify.annotations.Nullable;

/**
 * Says why an OpenCL driver or device cannot do the work, and what to do about it.
 *
 * @since 0.2.0
 */
public final class OpenClException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OpenClException(String message) {
    super(message);
  }

  OpenClException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
