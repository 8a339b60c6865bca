package org.aleator.devices.camera.feed;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Locale;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.openpnp.OpenPnpDriver;
import org.aleator.devices.camera.v4l2.V4l2Driver;
import org.aleator.devices.setting.Setting;

/** Picks the driver, and calls it directly: webcam-capture's JVM-wide choice is left alone. */
final class DriverChoice {
  static final String SETTING = "aleator.camera.driver";

  private static final String STOCK = "com.github.sarxos.webcam.ds.buildin.WebcamDefaultDriver";

  /** In order of preference; the next is tried when one cannot load. */
  private final List<Class<? extends WebcamDriver>> candidates;

  DriverChoice(Settings settings) {
    String name = settings.text(SETTING).orElse("auto");
    boolean linux = System.getProperty("os.name", "").equals("Linux");
    try {
      candidates = switch (name.toLowerCase(Locale.ROOT)) {
        case "auto" ->
          linux ? List.of(V4l2Driver.class) : List.of(OpenPnpDriver.class, load(STOCK));
        case "v4l2" -> List.of(V4l2Driver.class);
        case "openpnp" -> List.of(OpenPnpDriver.class);
        case "stock" -> List.of(load(STOCK));
        default -> List.of(load(name).getConstructor().getDeclaringClass());
      };
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      throw Setting.of(settings, SETTING)
          .invalid(
              "auto, v4l2, openpnp, stock or the class of a WebcamDriver with a public constructor"
                  + " without arguments");
    }
  }

  private static Class<? extends WebcamDriver> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, DriverChoice.class.getClassLoader())
        .asSubclass(WebcamDriver.class);
  }

  List<WebcamDevice> devices() throws DeviceException {
    return devices(candidates);
  }

  static List<WebcamDevice> devices(List<Class<? extends WebcamDriver>> candidates)
      throws DeviceException {
    Class<? extends WebcamDriver> driver = candidates.get(0);
    if (driver.getName().equals(STOCK)) {
      // It logs through SLF4J, which complains on the console when it has no back end.
      System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }
    try {
      return List.copyOf(driver.getConstructor().newInstance().getDevices());
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      Throwable thrown =
          e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
      DeviceException failure = DeviceThread.explain(thrown, "driver " + driver.getSimpleName());
      try {
        if (candidates.size() > 1) {
          return devices(candidates.subList(1, candidates.size()));
        }
      } catch (DeviceException next) {
        failure.addSuppressed(next);
      }
      throw failure;
    }
  }
}
