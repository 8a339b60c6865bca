package org.aleator.devices.qcicada;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.aleator.devices.Deadline;
import org.aleator.devices.Settings;
import org.aleator.testing.qcicada.SimulatedQCicada;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Gives each test a simulated unit of its own. */
@Timeout(120)
abstract class WithUnit {
  static final int STOP = 0x05;
  static final int SIGNED_READ = 0x51;

  SimulatedQCicada unit;
  Settings settings;

  @BeforeEach
  void plugIn() throws IOException {
    unit = SimulatedQCicada.plugIn();
    settings = Settings.defaults().with("aleator.timeout", "60s");
    for (Map.Entry<String, String> setting : unit.settings().entrySet()) {
      settings = settings.with(setting.getKey(), setting.getValue());
    }
  }

  @AfterEach
  void unplug() {
    if (unit != null) {
      unit.close();
    }
  }

  /** For what should succeed, or fail at once: no load on the machine uses it up. */
  static Deadline ample() {
    return Deadline.after(Duration.ofSeconds(60));
  }

  /** For failures that take the whole allowance. */
  static Deadline brief() {
    return Deadline.after(Duration.ofMillis(1500));
  }

  Trust trust() {
    return Trust.of(settings);
  }
}
