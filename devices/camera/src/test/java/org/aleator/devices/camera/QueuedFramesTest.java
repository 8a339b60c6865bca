package org.aleator.devices.camera;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.testing.ReferenceData;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A read uses only frames whose exposure began after it did. */
class QueuedFramesTest {
  /** A driver on a simulated clock, which drops new frames while its queue is full. */
  private static final class QueueingDriver {
    final FakeWebcam device;
    private final Deque<Long> exposures = new ArrayDeque<>();
    private final int length;
    private final int period;
    private volatile long millis;
    private long nextExposure;
    private long previousServed;
    private long lastServed;

    QueueingDriver(int length, int period, int handOver, IntFunction<BufferedImage> pictures) {
      this.length = length;
      this.period = period;
      device = new FakeWebcam(i -> {
        if (exposures.isEmpty()) {
          pass(nextExposure + period - millis);
        }
        previousServed = lastServed;
        lastServed = exposures.remove();
        pass(handOver);
        return pictures.apply(i);
      });
    }

    void pass(long time) {
      long until = millis + time;
      for (; nextExposure + period <= until; nextExposure += period) {
        if (exposures.size() < length) {
          exposures.add(nextExposure);
        }
      }
      millis = until;
    }

    /** Reads one block, which comes from the last two frames, and returns how long that took. */
    long assertReadIsFresh(CameraSource source) throws DeviceException {
      long start = millis;
      source.read(new byte[32], Deadline.after(Duration.ofMinutes(5), () -> millis * 1_000_000));
      assertThat(previousServed).isGreaterThanOrEqualTo(start);
      return millis - start;
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 33, 0", "5, 33, 1", "5, 200, 1", "7, 33, 25", "16, 33, 5", "32, 33, 0", "32, 8, 0"
  })
  void laterReadsPassOverTheQueue(int length, int period, int handOver) throws DeviceException {
    QueueingDriver driver = new QueueingDriver(length, period, handOver, FakeWebcam::noise);
    try (CameraSource source = Sources.live(driver.device)) {
      for (int pause : new int[] {0, 800, 0, 50, 5000}) {
        driver.pass(pause);
        driver.assertReadIsFresh(source);
      }
    }
  }

  @Test
  void realFramesQueuedFiveDeepArePassedOver() throws IOException {
    List<BufferedImage> images = Film.read(
            ReferenceData.path("data/camera/emva-cmos-8bit/dark"), 160, 120, 40)
        .images();
    QueueingDriver driver =
        new QueueingDriver(5, 33, 0, i -> images.get(Math.max(0, i - FakeWebcam.WARM_UP)));
    try (CameraSource source = Sources.live(driver.device)) {
      driver.assertReadIsFresh(source);
      driver.pass(800);
      driver.assertReadIsFresh(source);
    }
  }

  @Test
  void firstReadPassesOverTheQueueOfADeviceFoundOpen() throws DeviceException {
    QueueingDriver driver = new QueueingDriver(32, 33, 0, FakeWebcam::noise);
    driver.device.open();
    driver.pass(5000);
    try (CameraSource source = Sources.live(driver.device)) {
      driver.assertReadIsFresh(source);
    }
  }

  @Test
  void slowCameraIsNotKeptForTheLongestQueue() throws DeviceException {
    QueueingDriver driver = new QueueingDriver(5, 200, 0, FakeWebcam::noise);
    try (CameraSource source = Sources.live(driver.device)) {
      driver.assertReadIsFresh(source);
      // Eight waits, and then a pair.
      assertThat(driver.assertReadIsFresh(source)).isEqualTo(10 * 200);
    }
  }
}
