package org.aleator.devices.qcicada.child;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Provider;
import java.security.SecureRandomSpi;
import java.security.Security;
import java.time.Duration;
import java.util.Map;
import org.aleator.devices.Deadline;
import org.aleator.devices.Device;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;

/** Reads from the unit in a JVM that halts if anything asks for the default SecureRandom. */
public final class Child {
  private Child() {}

  /** Stands where QCicadaQRNG would, were it the default. */
  public static final class Forbidden extends Provider {
    private static final long serialVersionUID = 1;

    Forbidden() {
      super("Forbidden", "1", "halts when used");
      putService(new Service(this, "SecureRandom", "Forbidden", "none", null, null) {
        @Override
        public SecureRandomSpi newInstance(Object parameter) {
          new Throwable("the default SecureRandom was asked for").printStackTrace();
          Runtime.getRuntime().halt(1);
          return null;
        }
      });
    }
  }

  public static void main(String[] arguments) {
    Security.insertProviderAt(new Forbidden(), 1);
    if (Boolean.getBoolean("child.atExit")) {
      Runtime.getRuntime().addShutdownHook(new Thread(Child::read));
    } else {
      read();
    }
  }

  private static void read() {
    try (EntropySource source = Device.QCICADA.source(Settings.system())) {
      Map<Object, Object> properties = Map.copyOf(System.getProperties());
      source.read(
          new byte[1000], Deadline.after(Duration.ofSeconds(Long.getLong("child.seconds", 100))));
      System.out.println("read from " + source.description());
      System.getProperties().forEach((name, value) -> {
        if (!value.equals(properties.get(name)) && !name.equals("user.timezone")) {
          System.out.println("changed " + name);
        }
      });
      Files.readAllLines(Path.of("/proc/self/maps")).stream()
          .filter(line -> line.contains("libjSerialComm"))
          .limit(1)
          .forEach(line -> System.out.println("loaded " + line.substring(line.indexOf('/'))));
    } catch (DeviceException e) {
      System.out.println("refused: " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
