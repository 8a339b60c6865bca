package org.aleator.conformance.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import org.aleator.conformance.battery.BatteryResult;
import org.aleator.conformance.battery.Trial;

/**
 * Gives a {@link Campaign} its generators, and hears how it goes. Several threads call it at once.
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface CampaignHost {
  /** Makes the generator that a trial names, with the trial's seed. */
  RandomGenerator open(Trial trial);

  /** Takes back a generator whose trial is over, so that a device can be freed for the next. */
  default void close(RandomGenerator generator) {}

  /** Hears that a battery is about to start. */
  default void started(Trial trial) {}

  /** Hears a run's results, and the file that holds them: a partial one if it did not finish. */
  default void ended(
      Trial trial, List<BatteryResult> results, Path file, CampaignProgress progress) {}

  /** Hears twice a second how far the campaign has come. */
  default void progressed(CampaignProgress progress) {}
}
