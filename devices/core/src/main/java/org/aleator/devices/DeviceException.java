package org.aleator.devices;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Says why a device gave no entropy and what to do about it.
 *
 * <p>The message is one sentence, {@code problem; cure}, fit to show to a user: {@code the camera
 * sees light; cover the lens}.
 */
public class DeviceException extends IOException {
  private static final long serialVersionUID = 1;

  /** What went wrong. */
  private final String problem;

  /** What to do about it. */
  private final String cure;

  /** Both parts are lower-case clauses with no full stop. */
  public DeviceException(String problem, String cure) {
    this(problem, cure, null);
  }

  /** Keeps the lower-level failure behind the problem. */
  public DeviceException(String problem, String cure, @Nullable Throwable cause) {
    super(cause);
    this.problem = problem;
    this.cure = cure;
  }

  /** Returns what went wrong. */
  public String problem() {
    return problem;
  }

  /** Returns what the user can do about it. */
  public String cure() {
    return cure;
  }

  @Override
  public String getMessage() {
    return problem + "; " + cure;
  }
}
