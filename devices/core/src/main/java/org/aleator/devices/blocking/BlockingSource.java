package org.aleator.devices.blocking;

import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.aleator.devices.Deadline;
import org.aleator.devices.Device;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.worker.Handover;
import org.jspecify.annotations.Nullable;

/**
 * Holds a reader to its deadline. A driver may block for good, and not every driver can be
 * interrupted, so each read runs on a thread of its own that the caller can leave behind. At most
 * one such thread exists at a time.
 */
public final class BlockingSource implements EntropySource {
  private final Device device;
  private final BlockingReader reader;
  private @Nullable Future<byte[]> latest;
  private boolean closed;

  /** Makes the source without touching the device. */
  public BlockingSource(Device device, BlockingReader reader) {
    this.device = device;
    this.reader = reader;
  }

  @Override
  public String description() {
    return reader.description();
  }

  @Override
  public void read(byte[] destination, Deadline deadline) throws DeviceException {
    if (closed) {
      throw new DeviceException("the source for " + description() + " is closed", "make a new one");
    }
    try {
      awaitAbandonedRead(deadline);
      FutureTask<byte[]> task = new FutureTask<>(() -> reader.read(destination.length, deadline));
      Thread thread = new Thread(task, "aleator-" + device.id() + "-read");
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
      throw new IllegalStateException(
          "reading " + description() + " failed unexpectedly", e.getCause());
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

  /** A reader holds nothing between reads that it could let go of. */
  @Override
  public void close() {
    closed = true;
  }
}
