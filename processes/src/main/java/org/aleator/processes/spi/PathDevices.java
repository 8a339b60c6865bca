package org.aleator.processes.spi;

import java.io.IOException;
import java.util.List;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * The devices, such as graphics cards, that can draw paths. Making the service loads no native
 * code. An {@link IOException}'s message gives the cause of a device's failure, and the cure.
 */
public interface PathDevices {
  /** The numbered paths of one seed on one device. */
  interface Paths extends AutoCloseable {
    /** Returns so many paths from index {@code first} on, as {@code [path][point]}. */
    double[][] draw(long first, int count) throws IOException;

    @Override
    void close();
  }

  /** Returns a line about each device, of which there is at least one. */
  List<String> describe() throws IOException;

  /**
   * Prepares the named device to compute in single or double precision.
   *
   * @throws IllegalArgumentException if no device could draw this process on this grid
   */
  Paths open(String device, StochasticProcess process, TimeGrid grid, long seed, boolean single)
      throws IOException;
}
