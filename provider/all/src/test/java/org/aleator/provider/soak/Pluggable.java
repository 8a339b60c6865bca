package org.aleator.provider.soak;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.aleator.devices.Device;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.CameraSource;
import org.aleator.provider.AleatorProvider;
import org.aleator.provider.FaultyKernel;
import org.aleator.provider.Sensor;
import org.aleator.testing.qcicada.SimulatedQCicada;

/** A provider on the real driver of a simulated device, which can be pulled out and put back. */
record Pluggable(AleatorProvider provider, Action unplug, Action replug, Action dispose)
    implements Closeable {
  interface Action {
    void run() throws IOException;
  }

  static Pluggable of(Device device, Settings settings, Path folder, FaultyKernel kernel)
      throws IOException {
    return switch (device) {
      case CAMERA -> camera(settings, kernel);
      case QCICADA -> qcicada(settings, kernel);
      case HWRNG -> hwrng(settings, folder.resolve("hwrng"), kernel);
      case SERIAL, TOKEN -> throw new IllegalArgumentException("no soak has " + device);
    };
  }

  private static Pluggable camera(Settings settings, FaultyKernel kernel) {
    AtomicBoolean present = new AtomicBoolean(true);
    Sensor sensor = new Sensor(() -> {
      if (!present.get()) {
        throw new IllegalStateException("no such device");
      }
    });
    return new Pluggable(
        kernel.provider(settings, Map.of(Device.CAMERA, new CameraSource(settings, sensor))),
        () -> present.set(false),
        () -> present.set(true),
        () -> {});
  }

  private static Pluggable qcicada(Settings settings, FaultyKernel kernel) throws IOException {
    SimulatedQCicada unit = SimulatedQCicada.plugIn();
    unit.pace(12_500);
    Settings selected = settings;
    for (Map.Entry<String, String> setting : unit.settings().entrySet()) {
      selected = selected.with(setting.getKey(), setting.getValue());
    }
    return new Pluggable(
        kernel.provider(selected, Map.of()), unit::unplug, unit::replug, unit::close);
  }

  private static Pluggable hwrng(Settings settings, Path link, FaultyKernel kernel)
      throws IOException {
    Action plugIn = () -> Files.createSymbolicLink(link, Path.of("/dev/urandom"));
    plugIn.run();
    return new Pluggable(
        kernel.provider(settings.with("aleator.hwrng.device", link.toString()), Map.of()),
        () -> Files.delete(link),
        plugIn,
        () -> Files.deleteIfExists(link));
  }

  @Override
  public void close() throws IOException {
    provider.close();
    dispose.run();
  }
}
