package org.aleator.provider.entropy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aleator.devices.Device;
import org.aleator.devices.EntropySource;
import org.aleator.devices.RegisteredSource;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;
import org.aleator.provider.time.Scheduler;

/** A provider's devices, each with the one worker that all of its algorithms share. */
public final class DeviceWorkers {
  private static final String SOURCES = "aleator.sources";

  private final Settings settings;
  private final Map<Device, EntropySource> given;
  private final Scheduler scheduler;
  private final Map<String, DeviceWorker> workers = new HashMap<>();

  /** The given sources take the place of those that the settings select. */
  public DeviceWorkers(
      Settings settings, Map<Device, ? extends EntropySource> given, Scheduler scheduler) {
    this.settings = settings;
    this.given = new HashMap<>(given);
    this.scheduler = scheduler;
  }

  /** Returns a device's worker. */
  public DeviceWorker of(Device device) {
    EntropySource source = given.get(device);
    return worker(
        device.id(), device.id(), () -> source == null ? device.source(settings) : source);
  }

  /**
   * Returns the workers of the devices and registered sources in {@code aleator.sources}.
   *
   * @throws IllegalArgumentException if a name fits none of them, or several
   */
  public List<DeviceWorker> ofExtraSources() {
    return settings.text(SOURCES).stream()
        .flatMap(names -> Arrays.stream(names.split(",", -1)))
        .map(name -> named(name.strip()))
        .distinct()
        .toList();
  }

  private DeviceWorker named(String name) {
    for (Device device : Device.values()) {
      if (device.id().equalsIgnoreCase(name)) {
        return of(device);
      }
    }
    List<RegisteredSource> registered = registered();
    List<RegisteredSource> matches = registered.stream()
        .filter(each -> each.name().equalsIgnoreCase(name) || each.className().equals(name))
        .toList();
    if (matches.size() == 1) {
      RegisteredSource match = matches.get(0);
      return worker(match.className(), match.name(), match::source);
    }
    Stream<String> choices = matches.isEmpty()
        ? Stream.concat(
            Arrays.stream(Device.values()).map(Device::id),
            registered.stream().map(RegisteredSource::name))
        : matches.stream().map(RegisteredSource::className);
    throw Setting.of(settings, SOURCES).invalid("one of " + String.join(", ", choices.toList()));
  }

  private static List<RegisteredSource> registered() {
    try {
      return RegisteredSource.all();
    } catch (ServiceConfigurationError e) {
      throw new IllegalArgumentException(
          SOURCES + " needs the registered sources, but " + e.getMessage(), e);
    }
  }

  private DeviceWorker worker(String key, String id, Supplier<EntropySource> factory) {
    DeviceWorker made =
        new DeviceWorker(new DeviceConnection(id, factory, scheduler), settings.timeout());
    synchronized (this) {
      DeviceWorker earlier = workers.putIfAbsent(key, made);
      return earlier == null ? made : earlier;
    }
  }

  /** Lets go of every device that has been read. */
  public void close() {
    List<DeviceWorker> all;
    synchronized (this) {
      all = new ArrayList<>(workers.values());
    }
    all.forEach(DeviceWorker::close);
  }
}
