package org.aleator.devices.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.sarxos.webcam.WebcamException;
import com.github.sarxos.webcam.WebcamLockException;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveCameraTest {
  private final FakeWebcam camera = FakeWebcam.covered();
  private final CameraSource source = Sources.live(camera);

  @AfterEach
  void close() {
    source.close();
  }

  private void assertFailsThenRecovers(String... parts) throws DeviceException {
    assertThatThrownBy(() -> Sources.read(source, 32))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll(parts);
    assertThat(camera.open).isFalse();
    camera.pictures = FakeWebcam::noise;
    assertThat(Sources.read(source, 32)).isNotEqualTo(new byte[32]);
  }

  @Test
  void opensOnlyToReadAndRepeatsStartUpAfterARest() throws DeviceException {
    assertThat(camera.openings).isZero();
    Sources.read(source, 48);
    assertThat(camera.served).isEqualTo(FakeWebcam.WARM_UP + 18);
    source.rest();
    assertThat(camera.open).isFalse();
    Sources.read(source, 32);
    assertThat(camera.served).isEqualTo(2 * (FakeWebcam.WARM_UP + 18));
    assertThat(source.description()).isEqualTo("camera 'Desk Camera', pixel format unknown");
  }

  @Test
  void everyReadTakesFreshFrames() throws DeviceException {
    Sources.read(source, 1);
    int before = camera.served;
    Sources.read(source, 65);
    // Eight may have been queued, and three blocks take six.
    assertThat(camera.served - before).isEqualTo(8 + 6);
  }

  @Test
  void deviceFoundOpenIsLeftOpen() throws DeviceException {
    camera.open();
    Sources.read(source, 1);
    source.close();
    assertThat(camera.open).isTrue();
    assertThat(camera.openings).isOne();
    assertThatThrownBy(() -> Sources.read(source, 1)).hasMessageContaining("is closed");
  }

  @Test
  void warmUpOutlastsBlackAndDriftingFrames() throws DeviceException {
    camera.pictures = i -> i < 35
        ? Film.paint(80, 60, 1, (t, x, y) -> i < 15 ? 0 : 8 * (40 - i)).images().get(0)
        : FakeWebcam.noise(i);
    assertThat(Sources.read(source, 32)).isNotEqualTo(new byte[32]);
  }

  @Test
  void cachedPictureBetweenFramesIsDropped() throws DeviceException {
    camera.pictures = i -> FakeWebcam.noise(i / 5);
    Sources.read(source, 32);
    assertThat(camera.served).isEqualTo(FakeWebcam.WARM_UP + 17 * 5 + 1);
  }

  @Test
  void lastFrameRepeatedAfterAnUnplugIsAFreeze() throws DeviceException {
    Sources.read(source, 32);
    BufferedImage last = FakeWebcam.noise(camera.served - 1);
    camera.pictures = i -> last;
    assertFailsThenRecovers("is frozen", "reconnect");
  }

  @Test
  void recordingThatRestartsAtEachOpeningEarnsCreditOnce() throws DeviceException {
    Sources.read(source, 32);
    source.rest();
    camera.served = 0;
    assertThatThrownBy(() -> Sources.read(source, 1)).hasMessageContaining("in a loop");
  }

  @Test
  void failedReadLeavesNoBytesBehind() {
    camera.pictures = i -> FakeWebcam.noise(i % 40);
    byte[] bytes = new byte[1024];
    assertThatThrownBy(() -> source.read(bytes, Deadline.after(Duration.ofMinutes(5))))
        .hasMessageContaining("came back after 40 frames");
    assertThat(bytes).containsOnly(0);
  }

  @Test
  void sizeChange() throws DeviceException {
    Sources.read(source, 32);
    camera.pictures = i -> Film.sensor(60, 80, 1, i).images().get(0);
    assertFailsThenRecovers("from 80x60 to 60x80");
  }

  @Test
  void unplug() throws DeviceException {
    camera.pictures = i -> {
      camera.open = false;
      return null;
    };
    assertFailsThenRecovers("was unplugged", "plug it in");
  }

  @Test
  void busy() throws DeviceException {
    camera.pictures = i -> {
      throw new WebcamException("Cannot execute task", new WebcamLockException("locked"));
    };
    assertFailsThenRecovers("is busy", "close the program");
  }

  @Test
  void missingNativeLibrary() throws DeviceException {
    camera.pictures = i -> {
      throw new UnsatisfiedLinkError("no libv4l2.so.0");
    };
    assertFailsThenRecovers("did not load", "no libv4l2.so.0");
  }

  @Test
  void nullImagesAreAStall() {
    AtomicLong now = new AtomicLong();
    camera.pictures = i -> {
      now.addAndGet(Duration.ofMinutes(1).toNanos());
      return null;
    };
    assertThatThrownBy(
            () -> source.read(new byte[1], Deadline.after(Duration.ofMinutes(5), now::get)))
        .hasMessageContaining("no frame in time");
  }

  @Test
  void hangingCallIsLeftAndTheCameraClosedWhenItReturns() throws Exception {
    Sources.read(source, 32);
    CountDownLatch entered = new CountDownLatch(1);
    Semaphore gate = new Semaphore(0);
    camera.pictures = i -> {
      entered.countDown();
      gate.acquireUninterruptibly();
      return null;
    };
    // However slow the machine, some attempt reaches the device before its time is up.
    while (entered.getCount() > 0) {
      assertThatThrownBy(() -> source.read(new byte[1], Deadline.after(Duration.ofMillis(200))))
          .hasMessageContaining("aleator.timeout");
    }
    assertThat(camera.open).isTrue();
    int openings = camera.openings;
    camera.pictures = FakeWebcam::noise;
    gate.release();
    Sources.read(source, 32);
    assertThat(camera.openings).isEqualTo(openings + 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"OBS Virtual Camera", "OBS-Camera", "Dummy video device (0x0000)", "vivid"})
  void virtualCameraNeedsPermissionAndIsDisclosed(String name) throws DeviceException {
    camera.name = name;
    assertThatThrownBy(() -> Sources.read(source, 1)).hasMessageContaining("is virtual");
    assertThat(camera.openings).isZero();
    try (CameraSource allowed = new CameraSource(Sources.TESTING, camera)) {
      Sources.read(allowed, 1);
      assertThat(allowed.description()).contains(name, "TEST SOURCE");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"OBSBOT Tiny 2", "FaceTime HD Camera", "HD Pro Webcam C920"})
  void realCameraIsNotTakenForVirtual(String name) throws DeviceException {
    camera.name = name;
    Sources.read(source, 1);
    assertThat(source.description()).doesNotContain("TEST");
  }
}
