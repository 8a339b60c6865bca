package org.aleator.provider;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;

/** A device that can be pulled out, and that counts what is asked of it. */
final class FakeSource implements EntropySource {
  static final String FAILURE = "the fake is unplugged; plug it in";

  final AtomicInteger attempts = new AtomicInteger();
  final AtomicInteger bytes = new AtomicInteger();
  final AtomicInteger closings = new AtomicInteger();
  volatile boolean present = true;
  volatile boolean open;

  /** Runs at the start of each read, as a driver's own code would. */
  volatile Runnable driver = () -> {};

  private final Random noise;

  FakeSource(long seed) {
    noise = new Random(seed);
  }

  @Override
  public String description() {
    return "fake device";
  }

  @Override
  public void read(byte[] destination, Deadline deadline) throws DeviceException {
    attempts.incrementAndGet();
    open = true;
    driver.run();
    if (!present) {
      throw new DeviceException("the fake is unplugged", "plug it in");
    }
    noise.nextBytes(destination);
    bytes.addAndGet(destination.length);
  }

  @Override
  public void rest() {
    open = false;
  }

  @Override
  public void close() {
    closings.incrementAndGet();
  }
}
