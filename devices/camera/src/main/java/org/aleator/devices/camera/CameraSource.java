package org.aleator.devices.camera;

import com.github.sarxos.webcam.WebcamDevice;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.feed.FrameFeed;
import org.aleator.devices.camera.feed.LiveFeed;
import org.aleator.devices.camera.feed.NoiseSampler;
import org.aleator.devices.camera.noise.FrameHistory;
import org.aleator.devices.camera.noise.NoiseRefusal;
import org.aleator.devices.camera.noise.NoiseSamples;
import org.aleator.devices.health.Conditioner;
import org.jspecify.annotations.Nullable;

/**
 * Entropy from the sensor noise of a covered camera. A pair of frames that passes every test yields
 * at most 32 bytes.
 *
 * <pre>{@code
 * try (EntropySource camera = new CameraSource(Settings.system(), webcamDevice)) {
 *   camera.read(seed, Deadline.after(Duration.ofSeconds(10)));
 * }
 * }</pre>
 */
public final class CameraSource implements EntropySource {
  private final FrameFeed feed;
  private final FrameHistory history = new FrameHistory();

  /** Blocks wait here until start-up is over, which SP 800-90B, section 4.3, allows. */
  private final Deque<byte[]> blocks = new ArrayDeque<>();

  private Conditioner conditioner = new Conditioner();
  private @Nullable NoiseSampler sampler;
  private @Nullable NoiseRefusal refusedReplay;
  private boolean closed;

  /**
   * Uses the camera that {@code aleator.camera.device} selects.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public CameraSource(Settings settings) {
    feed = FrameFeed.of(settings);
  }

  /**
   * Uses the application's own device, with the resolution and gain that it has. The source opens
   * and closes it as needed, leaves it open if it found it open, and never disposes of it.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public CameraSource(Settings settings, WebcamDevice device) {
    feed = new LiveFeed(settings, device);
  }

  @Override
  public String description() {
    return feed.description();
  }

  @Override
  public void read(byte[] destination, Deadline deadline) throws DeviceException {
    if (closed) {
      throw new DeviceException("the camera source is closed", "make a new one");
    }
    if (refusedReplay != null) {
      throw refusedReplay;
    }
    if (sampler != null && feed.isLive()) {
      sampler.skipQueuedFrames();
    }
    try {
      for (int at = 0; at < destination.length; at += Conditioner.BLOCK_BYTES) {
        byte[] block = nextBlock(deadline);
        System.arraycopy(
            block, 0, destination, at, Math.min(block.length, destination.length - at));
        Arrays.fill(block, (byte) 0);
      }
    } catch (DeviceException e) {
      Arrays.fill(destination, (byte) 0);
      if (e instanceof NoiseRefusal refusal && !feed.isLive()) {
        refusedReplay = refusal;
      }
      rest();
      throw e;
    } finally {
      // The next read must be fresh. A replay has no freshness to lose, and few frames to spare.
      if (feed.isLive()) {
        dropBlocks();
      }
    }
  }

  private byte[] nextBlock(Deadline deadline) throws DeviceException {
    NoiseSampler run = sampler != null ? sampler : new NoiseSampler(feed, history, frame -> {});
    sampler = run;
    while (blocks.isEmpty() || !run.startedUp()) {
      Optional<NoiseSamples> samples = run.next(deadline);
      if (samples.isPresent()) {
        condition(samples.get());
      } else if (blocks.isEmpty()) {
        throw new DeviceException(
            "the replay has run out of frames",
            "record more with 'aleator camera capture', at least two for every 32 bytes");
      }
    }
    return blocks.remove();
  }

  private void condition(NoiseSamples samples) {
    conditioner.add(samples.values(), 0, samples.values().length, samples.credit());
    conditioner.mix(System.nanoTime());
    Arrays.fill(samples.values(), (byte) 0);
    if (conditioner.ready()) {
      byte[] block = new byte[Conditioner.BLOCK_BYTES];
      conditioner.emit(block, 0);
      blocks.add(block);
    }
  }

  private void dropBlocks() {
    blocks.forEach(block -> Arrays.fill(block, (byte) 0));
    blocks.clear();
    conditioner = new Conditioner();
  }

  @Override
  public void rest() {
    if (feed.isLive()) {
      sampler = null;
    }
    feed.close();
  }

  @Override
  public void close() {
    closed = true;
    sampler = null;
    dropBlocks();
    feed.close();
  }
}
