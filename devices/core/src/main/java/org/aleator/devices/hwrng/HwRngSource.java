package org.aleator.devices.hwrng;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;
import org.aleator.devices.worker.Handover;
import org.jspecify.annotations.Nullable;

/**
 * Entropy from the Linux kernel's hardware generator: a TPM, a virtio device or a part of the SoC.
 *
 * <p>A driver may block for good, and not every driver can be interrupted, so each read runs on a
 * thread of its own that the caller can leave behind. At most one such thread exists at a time.
 */
public final class HwRngSource implements EntropySource {
  private static final String DEVICE = "aleator.hwrng.device";

  private final HwRngReader reader;
  private @Nullable Future<byte[]> latest;
  private boolean closed;

  /**
   * Makes the source without touching the device.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public HwRngSource(Settings settings) {
    Path path;
    try {
      path = settings.text(DEVICE).map(Path::of).orElse(HwRngReader.KERNEL_DEVICE);
    } catch (InvalidPathException e) {
      throw Setting.of(settings, DEVICE).invalid("a path");
    }
    reader =
        new HwRngReader(path, Setting.of(settings, "aleator.allowTestSources").flag());
  }

  @Override
  public String description() {
    return reader.description();
  }

  @Override
  public void read(byte[] destination, Deadline deadline) throws DeviceException {
    if (closed) {
      throw new DeviceException("the hardware generator's source is closed", "make a new one");
    }
    try {
      awaitAbandonedRead(deadline);
      FutureTask<byte[]> task = new FutureTask<>(() -> reader.read(destination.length, deadline));
      Thread thread = new Thread(task, "aleator-hwrng-read");
      thread.setDaemon(true);
      thread.start();
      latest = task;
      byte[] entropy = Handover.await(task, deadline);
      System.arraycopy(entropy, 0, destination, 0, entropy.length);
      Arrays.fill(entropy, (byte) 0);
    } catch (TimeoutException e) {
      throw reader.tooSlow(deadline);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof DeviceException failure) {
        throw failure;
      }
      throw new IllegalStateException("reading " + description() + " broke down", e.getCause());
    }
  }

  private void awaitAbandonedRead(Deadline deadline) throws TimeoutException {
    if (latest != null) {
      try {
        Arrays.fill(Handover.await(latest, deadline), (byte) 0);
      } catch (ExecutionException e) {
        // That read's caller has been told of a failure already.
      }
    }
  }

  /** The device is open only during a read, so there is nothing to let go of. */
  @Override
  public void close() {
    closed = true;
  }
}
