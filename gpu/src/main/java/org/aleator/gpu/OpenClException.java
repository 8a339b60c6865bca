package org.aleator.gpu;

import org.jspecify.annotations.Nullable;

/** Says why an OpenCL driver or device cannot do the work, and what to do about it. */
public final class OpenClException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OpenClException(String message) {
    super(message);
  }

  OpenClException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
