package org.aleator.devices.spi;

import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;

/** A driver's entry point. */
public interface SourceFactory {
  /**
   * Returns a source for the device that the settings select, without touching it yet.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  EntropySource source(Settings settings);
}
