package org.aleator.conformance.campaign;

import java.nio.file.Path;
import java.util.Objects;
import org.aleator.conformance.battery.Trial;

/**
 * A trial of a {@link Campaign}, and where its result goes.
 *
 * @param trial what to run
 * @param file the name that the result takes once it has finished; its folder is created
 * @param seedMatters whether an earlier result in that file must have this seed to count, which it
 *     need not where seeds are drawn afresh
 * @since 0.2.0
 */
public record PlannedTrial(Trial trial, Path file, boolean seedMatters) {
  /** Checks that nothing is missing. */
  public PlannedTrial {
    Objects.requireNonNull(trial, "trial");
    Objects.requireNonNull(file, "file");
  }
}
