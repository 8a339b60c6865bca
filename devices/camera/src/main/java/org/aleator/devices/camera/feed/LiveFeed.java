package org.aleator.devices.camera.feed;

import com.github.sarxos.webcam.WebcamDevice;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.driver.CameraTrouble;
import org.aleator.devices.camera.driver.ControlChange;
import org.aleator.devices.camera.driver.TunableCamera;
import org.aleator.devices.camera.noise.FrameExposure;
import org.aleator.devices.camera.noise.LiveArea;
import org.aleator.devices.camera.noise.SensorFrame;
import org.aleator.devices.setting.Setting;
import org.jspecify.annotations.Nullable;

/** The frames of a {@link WebcamDevice}, once it has warmed up. */
public final class LiveFeed implements FrameFeed {
  /** More than a driver holds in its queue, so a change of brightness shows within one round. */
  private static final int FRAMES_PER_ROUND = 5;

  private static final int MOST_ROUNDS = 16;
  private static final double MOST_AT_FLOOR = 0.05;
  private static final Duration LONGEST_CLOSE = Duration.ofSeconds(2);
  private static final Duration PAUSE = Duration.ofMillis(5);

  private final Callable<WebcamDevice> finder;
  private final boolean allowsVirtual;

  // Written on the device's thread.
  private volatile @Nullable WebcamDevice device;
  private volatile boolean openedHere;
  private volatile String name;
  private volatile String description;

  private DeviceThread thread = newThread();
  private boolean running;
  private @Nullable Future<Boolean> closing;

  /** Looks for the camera anew at each opening, so that it is found after being plugged in. */
  LiveFeed(Settings settings) {
    this(settings, new CameraFinder(settings)::select, settings.text(DEVICE).orElse("(default)"));
  }

  /** Uses the application's own device. */
  public LiveFeed(Settings settings, WebcamDevice own) {
    this(settings, () -> own, Objects.requireNonNull(own, "device").getClass().getName());
  }

  private LiveFeed(Settings settings, Callable<WebcamDevice> finder, String name) {
    this.finder = finder;
    this.name = name;
    description = "camera " + name;
    allowsVirtual = Setting.of(settings, ALLOW_TEST_SOURCES).flag();
  }

  private DeviceThread newThread() {
    return new DeviceThread(() -> name);
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public boolean wasFoundRunning() {
    return !openedHere;
  }

  @Override
  public String format() {
    return device instanceof TunableCamera camera ? camera.format() : "unknown";
  }

  @Override
  public List<ControlChange> controls() {
    return device instanceof TunableCamera camera ? camera.tuning().controls() : List.of();
  }

  @Override
  public Optional<SensorFrame> next(Deadline deadline) throws DeviceException {
    if (!running) {
      // Waiting here keeps calls from piling up behind one that hangs.
      if (closing != null && !closing.isDone()) {
        thread.await(closing, deadline);
      }
      closing = null;
      thread = newThread();
      running = true;
      call(this::open, deadline);
      warmUp(deadline);
    }
    return Optional.of(grab(deadline));
  }

  private WebcamDevice open() throws Exception {
    WebcamDevice found = finder.call();
    CameraIdentity info = CameraIdentity.of(found);
    name = info.label();
    if (info.virtual() && !allowsVirtual) {
      throw new DeviceException(
          "the camera " + name + " is virtual, so software chooses its frames",
          "use a real camera, or for a test set " + ALLOW_TEST_SOURCES + "=true");
    }
    String origin =
        "camera " + name + (found instanceof TunableCamera ? "" : ", pixel format unknown");
    String before = description;
    description = info.virtual() ? TestSources.label("virtual " + origin) : origin;
    if (info.virtual() && !description.equals(before)) {
      TestSources.warn(description);
    }
    device = found;
    if (!found.isOpen()) {
      openedHere = true;
      found.open();
    }
    return found;
  }

  /** Discards frames until their level has settled clear of black, for at most half the time. */
  private void warmUp(Deadline deadline) throws DeviceException {
    Duration reserve = deadline.remaining().dividedBy(2);
    double level = Double.NaN;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      SensorFrame frame = grab(deadline);
      for (int i = 1; i < FRAMES_PER_ROUND; i++) {
        SensorFrame earlier = frame;
        frame = grab(deadline);
        if (frame.repeats(earlier)) {
          pause();
        }
      }
      FrameExposure exposure = FrameExposure.of(frame.crop(LiveArea.of(frame)));
      boolean settled = Math.abs(exposure.mean() - level) <= 1 + 0.02 * level;
      level = exposure.mean();
      if (deadline.remaining().compareTo(reserve) < 0) {
        return;
      }
      if (exposure.floorShare() > MOST_AT_FLOOR) {
        boolean lifted =
            device instanceof TunableCamera camera && call(camera.tuning()::brighten, deadline);
        // Many cameras start with frames that are wholly black.
        settled &= !lifted && exposure.floorShare() < 1;
      }
      if (settled) {
        return;
      }
    }
  }

  private SensorFrame grab(Deadline deadline) throws DeviceException {
    WebcamDevice source = Objects.requireNonNull(device);
    while (!deadline.passed()) {
      Optional<SensorFrame> frame = call(() -> copyFrame(source), deadline);
      if (frame.isPresent()) {
        return frame.get();
      }
      pause();
    }
    throw CameraTrouble.STALLED.of(name);
  }

  private Optional<SensorFrame> copyFrame(WebcamDevice source) throws DeviceException {
    BufferedImage image = source.getImage();
    if (!source.isOpen()) {
      throw CameraTrouble.UNPLUGGED.of(name);
    }
    return image == null ? Optional.empty() : Optional.of(SensorFrame.of(image));
  }

  private <T> T call(Callable<T> call, Deadline deadline) throws DeviceException {
    Future<T> started = thread.start(call);
    try {
      return thread.await(started, deadline);
    } finally {
      started.cancel(true);
    }
  }

  /** Keeps a device that answers at once, with nothing new, from being asked in a tight loop. */
  static void pause() {
    LockSupport.parkNanos(PAUSE.toNanos());
  }

  @Override
  public void close() {
    if (running) {
      running = false;
      closing = thread.start(this::release);
      // A camera that hangs is released when its last call returns. The next opening waits for
      // that.
      thread.finish(Deadline.after(LONGEST_CLOSE));
    }
  }

  private boolean release() {
    WebcamDevice opened = openedHere ? device : null;
    openedHere = false;
    try {
      if (opened != null) {
        opened.close();
      }
      return true;
    } catch (RuntimeException | LinkageError e) {
      // An unplugged device may fail to close, which must not keep it from opening again.
      return false;
    }
  }
}
