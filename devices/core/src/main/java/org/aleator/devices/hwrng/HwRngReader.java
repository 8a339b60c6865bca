package org.aleator.devices.hwrng;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.blocking.BlockingReader;
import org.aleator.devices.health.Conditioner;
import org.aleator.devices.health.CycleDetector;
import org.aleator.devices.health.HealthTests;
import org.aleator.devices.setting.Setting;

/** Reads the Linux kernel's hardware generator: a TPM, a virtio device or a part of the SoC. */
public final class HwRngReader implements BlockingReader {
  private static final String DEVICE = "aleator.hwrng.device";
  private static final Path KERNEL_DEVICE = Path.of("/dev/hwrng");

  private static final Path DRIVER = Path.of("/sys/class/misc/hw_random/rng_current");

  /** Character device 10:183, as {@code stat} encodes it. */
  private static final Long DEVICE_NUMBER = 10L << 8 | 183;

  /** The credit for a byte. Drivers claim up to 8 bits, but some pass on unconditioned noise. */
  private static final int BITS_PER_BYTE = 2;

  private static final int SAMPLES_PER_BLOCK = Conditioner.BITS_PER_BLOCK / BITS_PER_BYTE;
  private static final String CHOOSE_ANOTHER =
      "choose a working generator in " + DRIVER + ", or use another algorithm";

  private final Path path;
  private final boolean standIn;
  private final boolean allowStandIn;
  private final CycleDetector cycles = new CycleDetector();
  private HealthTests tests = new HealthTests(BITS_PER_BYTE);
  private volatile String driver = "";
  private long consumed;

  /**
   * Makes the reader without touching the device.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public HwRngReader(Settings settings) {
    try {
      path = settings.text(DEVICE).map(Path::of).orElse(KERNEL_DEVICE);
    } catch (InvalidPathException e) {
      throw Setting.of(settings, DEVICE).invalid("a path");
    }
    standIn = !path.equals(KERNEL_DEVICE);
    allowStandIn = Setting.of(settings, "aleator.allowTestSources").flag();
  }

  @Override
  public String description() {
    String known = driver;
    return standIn
        ? "TEST SOURCE " + path + " in place of a hardware generator"
        : "hardware generator " + path + (known.isEmpty() ? "" : " (" + known + ")");
  }

  @Override
  public DeviceException tooSlow(Deadline deadline) {
    return new DeviceException(
        path + " gave too few bytes within " + deadline,
        "raise aleator.timeout, or " + CHOOSE_ANOTHER);
  }

  @Override
  public byte[] read(int length, Deadline deadline) throws DeviceException {
    byte[] entropy = new byte[length];
    byte[] samples = new byte[SAMPLES_PER_BLOCK];
    boolean passed = false;
    try (InputStream device = open()) {
      while (!tests.startedUp()) {
        sample(device, samples, deadline);
      }
      Conditioner conditioner = new Conditioner();
      for (int done = 0; done < length; done += conditioner.emit(entropy, done)) {
        sample(device, samples, deadline);
        conditioner.add(samples, 0, samples.length, Conditioner.BITS_PER_BLOCK);
      }
      passed = true;
      return entropy;
    } catch (DeviceException e) {
      throw e;
    } catch (IOException e) {
      throw new DeviceException(path + " cannot be read: " + e.getMessage(), CHOOSE_ANOTHER, e);
    } finally {
      Arrays.fill(samples, (byte) 0);
      if (!passed) {
        tests = new HealthTests(BITS_PER_BYTE);
      }
    }
  }

  private InputStream open() throws IOException {
    if (!Files.exists(path)) {
      throw new DeviceException(
          "this computer has no " + path,
          "on Linux load the generator's driver (such as tpm or virtio-rng) and pass the device "
              + "into any container, or use another algorithm");
    }
    if (standIn ? !allowStandIn : !isKernelDevice()) {
      throw new DeviceException(
          path + " is not the kernel's hardware generator",
          "for a test, name another file in aleator.hwrng.device and set "
              + "aleator.allowTestSources=true");
    }
    if (!Files.isReadable(path)) {
      throw new DeviceException(
          "this user may not read " + path,
          "grant access with a udev rule such as KERNEL==\"hw_random\", GROUP=\"rng\", "
              + "MODE=\"0640\" and join that group");
    }
    if (!standIn) {
      identify();
    } else if (consumed == 0) {
      System.getLogger("org.aleator").log(System.Logger.Level.WARNING, "Using " + description());
    }
    // Unlike a channel, this stream can be closed without waiting for a driver that hangs.
    FileInputStream device = new FileInputStream(path.toFile());
    try {
      if (Files.isRegularFile(path)) {
        device.getChannel().position(consumed);
      }
      return device;
    } catch (IOException e) {
      device.close();
      throw e;
    }
  }

  private boolean isKernelDevice() throws IOException {
    return path.getFileSystem().supportedFileAttributeViews().contains("unix")
        && DEVICE_NUMBER.equals(Files.getAttribute(path, "unix:rdev"));
  }

  /** The kernel can switch generators behind the one device; a new one must start up afresh. */
  private void identify() throws IOException {
    String current = Files.isReadable(DRIVER) ? Files.readString(DRIVER).strip() : "";
    if (!current.equals(driver)) {
      driver = current;
      tests = new HealthTests(BITS_PER_BYTE);
    }
  }

  private void sample(InputStream device, byte[] samples, Deadline deadline) throws IOException {
    int count = device.readNBytes(samples, 0, samples.length);
    consumed += count;
    if (count < samples.length) {
      throw new DeviceException(
          path + " has no more bytes", standIn ? "supply a longer file" : CHOOSE_ANOTHER);
    }
    if (deadline.passed()) {
      throw tooSlow(deadline);
    }
    Optional<String> failure = tests.test(samples, 0, count).or(() -> cycles.test(samples));
    if (failure.isPresent()) {
      throw new DeviceException(path + " is faulty: " + failure.get(), CHOOSE_ANOTHER);
    }
  }
}
