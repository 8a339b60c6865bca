package org.aleator.provider;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.aleator.devices.Device;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;
import org.aleator.provider.entropy.DeviceWorker;
import org.aleator.provider.entropy.DeviceWorkers;
import org.aleator.provider.entropy.OperatingSystem;
import org.aleator.provider.entropy.Sources;
import org.aleator.provider.pool.Policy;
import org.aleator.provider.pool.Pool;
import org.aleator.provider.time.Scheduler;
import org.aleator.provider.time.SystemScheduler;
import org.jspecify.annotations.Nullable;

/**
 * Offers hardware entropy and a fast SP 800-90A generator as {@link SecureRandom} algorithms:
 * {@code AleatorDRBG}, and one for each {@link Device}, such as {@code CameraTRNG}.
 *
 * <pre>{@code
 * AleatorProvider.install();
 * SecureRandom random = SecureRandom.getInstance("CameraTRNG");
 * }</pre>
 *
 * <p>Making a provider starts no thread and touches no device. An algorithm reads its settings when
 * it is first used, and keeps them. All the instances from one provider share its connection to
 * each device, so make one provider and keep it.
 */
public final class AleatorProvider extends Provider implements AutoCloseable {
  /** The provider's name. */
  public static final String NAME = "Aleator";

  private static final long serialVersionUID = 1;
  private static final String DRBG = "AleatorDRBG";
  private static final String DEFAULT_SETTING = "aleator.defaultAlgorithm";

  private final transient Settings settings;
  private final transient Scheduler scheduler;
  private final transient IntFunction<byte[]> system;
  private final transient DeviceWorkers devices;
  private final transient List<Algorithm> algorithms = new ArrayList<>();

  /** Makes a provider with the settings of this JVM. */
  public AleatorProvider() {
    this(Settings.system());
  }

  /** Makes a provider with settings given in code. */
  public AleatorProvider(Settings settings) {
    this(settings, Map.of());
  }

  /**
   * Makes a provider that reads the given sources in place of those that the settings select. Once
   * it has read a source, it closes it too.
   *
   * <pre>{@code
   * new AleatorProvider(settings, Map.of(Device.CAMERA, new CameraSource(settings, webcamDevice)));
   * }</pre>
   */
  public AleatorProvider(Settings settings, Map<Device, ? extends EntropySource> sources) {
    this(settings, sources, new SystemScheduler(), OperatingSystem::entropy);
  }

  AleatorProvider(
      Settings settings,
      Map<Device, ? extends EntropySource> sources,
      Scheduler scheduler,
      IntFunction<byte[]> system) {
    super(NAME, "0.2.0", "Aleator: SP 800-90A generators seeded from hardware entropy");
    this.settings = settings;
    this.scheduler = scheduler;
    this.system = system;
    devices = new DeviceWorkers(settings, sources, scheduler);
    define(DRBG, null);
    for (Device device : Device.values()) {
      define(device.algorithm(), device);
    }
    // The first service is the default. A bad name is reported on use, because the JDK passes over
    // a provider whose constructor throws without a word.
    Algorithm first = defaultAlgorithm().orElse(algorithms.get(0));
    putService(new AlgorithmService(this, first));
    for (Algorithm algorithm : algorithms) {
      if (!algorithm.equals(first)) {
        putService(new AlgorithmService(this, algorithm));
      }
    }
  }

  /**
   * Makes Aleator's algorithms available by name until the result is closed, in a way that is safe
   * for an application that can be redeployed.
   *
   * <p>If the JVM or the server has installed Aleator, as the agent does, that provider is used and
   * left in place. Otherwise a new one with the JVM's settings goes last in the list, in place of
   * any that another application has put there.
   */
  public static Installation install() {
    return Installation.open();
  }

  private void define(String name, @Nullable Device device) {
    algorithms.add(new Algorithm(name, () -> pool(name, device), this::wantsJmx));
  }

  private boolean wantsJmx() {
    Setting jmx = Setting.of(settings, "aleator.jmx");
    if (jmx.flag() && ModuleLayer.boot().findModule("java.management").isEmpty()) {
      throw jmx.invalid("false in a runtime without the module java.management");
    }
    return jmx.flag();
  }

  private Optional<Algorithm> defaultAlgorithm() {
    return algorithm(settings.text(DEFAULT_SETTING).orElse(DRBG));
  }

  private Pool pool(String name, @Nullable Device device) {
    if (defaultAlgorithm().isEmpty()) {
      throw Setting.of(settings, DEFAULT_SETTING).invalid("one of " + names());
    }
    Policy policy = Policy.of(settings);
    List<DeviceWorker> chosen =
        device == null ? devices.ofExtraSources() : List.of(devices.of(device));
    Sources sources = new Sources(chosen, device != null, policy.interval(), scheduler, system);
    return new Pool(name, policy, sources, scheduler);
  }

  Optional<Algorithm> algorithm(String name) {
    for (Algorithm algorithm : algorithms) {
      if (algorithm.name().equalsIgnoreCase(name)) {
        return Optional.of(algorithm);
      }
    }
    return Optional.empty();
  }

  private String names() {
    return String.join(", ", algorithms.stream().map(Algorithm::name).toList());
  }

  /** Returns how each algorithm is doing, {@code AleatorDRBG} first. It touches no device. */
  public List<Status> status() {
    return algorithms.stream().map(Algorithm::status).toList();
  }

  /**
   * Returns how one algorithm is doing.
   *
   * @throws IllegalArgumentException if this provider has no such algorithm
   */
  public Status status(String algorithm) {
    return algorithm(algorithm)
        .orElseThrow(() -> new IllegalArgumentException(
            "algorithm must be one of " + names() + ", but was '" + algorithm + "'"))
        .status();
  }

  /** Returns how a generator's algorithm is doing, or nothing if it is another provider's. */
  public static Optional<Status> status(SecureRandom random) {
    return random.getProvider() instanceof AleatorProvider provider
        ? provider.algorithm(random.getAlgorithm()).map(Algorithm::status)
        : ForeignStatus.of(random.getProvider(), random.getAlgorithm());
  }

  /**
   * Lets go of the devices, wipes buffered output, ends its threads and unregisters the MXBeans.
   * This provider's generators throw from then on, so first remove it from
   * {@link java.security.Security}. A provider that lives as long as the JVM need not be closed.
   */
  @Override
  public void close() {
    algorithms.forEach(Algorithm::close);
    devices.close();
    scheduler.close();
  }

  private Object writeReplace() {
    return new SerialForms.ProviderName(SerialForms.VERSION);
  }

  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }

  /** Makes instances without reflection, whose wrapping would hide the cause and the cure. */
  private static final class AlgorithmService extends Service {
    private final Algorithm algorithm;

    AlgorithmService(Provider provider, Algorithm algorithm) {
      super(
          provider,
          "SecureRandom",
          algorithm.name(),
          AleatorSpi.class.getName(),
          List.of(),
          Map.of("ThreadSafe", "true"));
      this.algorithm = algorithm;
    }

    @Override
    public Object newInstance(@Nullable Object parameters) throws NoSuchAlgorithmException {
      algorithm.requireRoomForFirstUse();
      try {
        return AleatorSpi.open(algorithm, parameters);
      } catch (IllegalArgumentException e) {
        throw new NoSuchAlgorithmException(algorithm.name() + ": " + e.getMessage(), e);
      } catch (ProviderException e) {
        throw new NoSuchAlgorithmException(e.getMessage(), e.getCause());
      }
    }
  }
}
