package org.aleator.provider;

import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.LongAdder;
import org.aleator.devices.Device;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.provider.entropy.OperatingSystem;
import org.aleator.provider.time.SystemScheduler;

/** Makes providers in which an error strikes some reads of the operating system's entropy. */
public final class FaultyKernel {
  /** What is thrown. */
  public static final class Injected extends OutOfMemoryError {
    private static final long serialVersionUID = 1;
  }

  public final LongAdder injected = new LongAdder();
  public volatile boolean faulty;

  /** Returns a provider in which one read in twenty fails while {@link #faulty} is set. */
  public AleatorProvider provider(Settings settings, Map<Device, ? extends EntropySource> sources) {
    return new AleatorProvider(settings, sources, new SystemScheduler(), length -> {
      if (faulty && ThreadLocalRandom.current().nextInt(20) == 0) {
        injected.increment();
        throw new Injected();
      }
      return OperatingSystem.entropy(length);
    });
  }
}
