package org.aleator.devices.camera.feed;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.noise.FrameHistory;
import org.aleator.devices.camera.noise.FrameScreening;
import org.aleator.devices.camera.noise.LiveArea;
import org.aleator.devices.camera.noise.NoiseFault;
import org.aleator.devices.camera.noise.NoiseSamples;
import org.aleator.devices.camera.noise.SensorFrame;
import org.jspecify.annotations.Nullable;

/** Draws tested samples from one unbroken run of a feed's frames. */
public final class NoiseSampler {
  /** Enough to see a loop of up to 17 frames come round before anything is credited. */
  private static final int START_UP_FRAMES = 18;

  /** The fewest frames to which every test applies. */
  private static final int LEAST_FRAMES = 4;

  /** One or two repeats are a dropped frame. More are a freeze, if they last or nothing follows. */
  private static final int ODD_REPEATS = 2;

  private static final Duration LONGEST_FREEZE = Duration.ofSeconds(2);

  private final FrameFeed feed;
  private final FrameScreening screening;
  private final Consumer<SensorFrame> observer;
  private final Deque<NoiseSamples> cleared = new ArrayDeque<>();
  private @Nullable QueuedFrames queued;
  private long firstFreshFrame;
  private boolean ended;

  /** Starts a run whose frames, apart from repeats, are shown to the observer before any test. */
  public NoiseSampler(FrameFeed feed, FrameHistory history, Consumer<SensorFrame> observer) {
    this.feed = feed;
    this.screening = new FrameScreening(history);
    this.observer = observer;
  }

  /**
   * Returns whether the samples so far may be used. A short recording qualifies at its end, because
   * no loop can follow.
   */
  public boolean startedUp() {
    return screening.startedUp() && screening.frames() >= (ended ? LEAST_FRAMES : START_UP_FRAMES);
  }

  /** Returns the part of each frame that is used, once that is known. */
  Optional<LiveArea> area() {
    return screening.area();
  }

  /** Takes no samples from the frames that the camera has made until now. They are still tested. */
  public void skipQueuedFrames() {
    queued = new QueuedFrames();
    firstFreshFrame = screening.frames();
  }

  /** Returns the samples of the next pair of frames, or nothing at a recording's end. */
  public Optional<NoiseSamples> next(Deadline deadline) throws DeviceException {
    while (true) {
      cleared.removeIf(samples -> samples.firstFrame() < firstFreshFrame);
      if (!cleared.isEmpty() || ended) {
        break;
      }
      testNextFrame(deadline);
    }
    if (ended && !startedUp()) {
      throw screening.blending().isPresent()
          ? screening.blending().get()
          : new DeviceException(
              "the replay is too short to test", "give it at least " + LEAST_FRAMES + " frames");
    }
    return Optional.ofNullable(cleared.poll());
  }

  private void testNextFrame(Deadline deadline) throws DeviceException {
    Duration before = deadline.remaining();
    Optional<SensorFrame> frame = nextDistinct(deadline);
    if (frame.isEmpty()) {
      ended = true;
      return;
    }
    if (screening.frames() == 0 && feed.wasFoundRunning()) {
      skipQueuedFrames();
    }
    if (queued != null && queued.mayInclude(before.minus(deadline.remaining()))) {
      firstFreshFrame = screening.frames() + 1;
    }
    observer.accept(frame.get());
    cleared.addAll(screening.add(frame.get()));
  }

  private Optional<SensorFrame> nextDistinct(Deadline deadline) throws DeviceException {
    // A live device may hand out its cached picture any number of times between two frames.
    Duration patience = feed.isLive() ? LONGEST_FREEZE : Duration.ZERO;
    Duration start = deadline.remaining();
    for (int repeats = 0; ; repeats++) {
      Duration left = deadline.remaining();
      boolean nearlyOver = left.compareTo(start.dividedBy(4)) <= 0;
      if (repeats > ODD_REPEATS && (nearlyOver || start.minus(left).compareTo(patience) >= 0)) {
        throw NoiseFault.FROZEN.shownBy("%d equal frames in a row", repeats + 1);
      }
      if (left.isZero()) {
        throw new DeviceException(
            "the camera gave too few samples within " + deadline,
            "raise aleator.timeout, or change aleator.camera.resolution");
      }
      Optional<SensorFrame> frame = feed.next(deadline);
      if (frame.isEmpty() || !screening.isRepeat(frame.get())) {
        return frame;
      }
      if (feed.isLive()) {
        LiveFeed.pause();
      }
    }
  }
}
