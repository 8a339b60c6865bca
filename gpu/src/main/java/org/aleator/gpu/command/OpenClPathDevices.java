package org.aleator.gpu.command;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.aleator.gpu.DevicePrecision;
import org.aleator.gpu.FractionalSimulation;
import org.aleator.gpu.OpenClDevice;
import org.aleator.gpu.OpenClException;
import org.aleator.gpu.OpenClSimulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.spi.PathDevices;

/** The service behind {@code simulate --device} and {@code doctor}. */
public final class OpenClPathDevices implements PathDevices {
  /** For the service loader. */
  public OpenClPathDevices() {}

  @Override
  public List<String> describe() throws IOException {
    return checked(() -> OpenClDevice.all().stream().map(OpenClDevice::toString).toList());
  }

  @Override
  public Paths open(
      String device, StochasticProcess process, TimeGrid grid, long seed, boolean single)
      throws IOException {
    FractionalSimulation simulation = FractionalSimulation.of(process, grid, seed);
    DevicePrecision precision = single ? DevicePrecision.SINGLE : DevicePrecision.DOUBLE;
    OpenClSimulation opened =
        checked(() -> OpenClSimulation.open(simulation, OpenClDevice.named(device), precision));
    return new Paths() {
      @Override
      public double[][] draw(long first, int count) throws IOException {
        return checked(() -> opened.paths(first, count));
      }

      @Override
      public void close() {
        opened.close();
      }
    };
  }

  private static <T> T checked(Supplier<T> call) throws IOException {
    try {
      return call.get();
    } catch (OpenClException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
