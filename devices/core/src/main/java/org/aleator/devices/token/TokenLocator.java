package org.aleator.devices.token;

import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;
import org.jspecify.annotations.Nullable;

/** Finds the {@code SecureRandom} that the {@code aleator.token.*} settings select. */
final class TokenLocator {
  private static final String PROVIDER = "aleator.token.provider";
  private static final String ALGORITHM = "aleator.token.algorithm";
  private static final String CONFIG = "aleator.token.config";
  private static final String HARDWARE = "aleator.token.hardware";
  private static final String ALLOW_TESTS = "aleator.allowTestSources";

  private final Optional<String> name;
  private final Optional<String> algorithm;
  private final Optional<String> config;
  private final boolean declaredHardware;
  private final boolean allowSoftware;
  private volatile String description;

  /** Kept after a failure: SunPKCS11 itself watches for a token's return, on threads of its own. */
  private @Nullable Provider configured;

  TokenLocator(Settings settings) {
    config = settings.text(CONFIG);
    name = settings.text(PROVIDER).or(() -> config.map(file -> "SunPKCS11"));
    if (name.filter("Aleator"::equalsIgnoreCase).isPresent()) {
      throw Setting.of(settings, PROVIDER).invalid("a provider other than Aleator itself");
    }
    algorithm = settings.text(ALGORITHM);
    declaredHardware = Setting.of(settings, HARDWARE).flag();
    allowSoftware = Setting.of(settings, ALLOW_TESTS).flag();
    description = "token" + name.map(provider -> " " + provider).orElse("");
  }

  String description() {
    return description;
  }

  /** Returns a new instance. It may load native code, and block for as long as that does. */
  SecureRandom open() throws DeviceException {
    Provider provider = provider();
    String chosen = algorithm(provider);
    admit(provider, provider.getName() + "/" + chosen);
    try {
      return SecureRandom.getInstance(chosen, provider);
    } catch (NoSuchAlgorithmException e) {
      throw new DeviceException(
          description + " did not open (" + reason(e) + ")", "reconnect the token", e);
    }
  }

  private Provider provider() throws DeviceException {
    if (configured != null) {
      return configured;
    }
    String wanted = name.orElseThrow(() -> new DeviceException(
        "no token is selected",
        "set " + CONFIG + " to a SunPKCS11 configuration file, or " + PROVIDER
            + " to an installed provider"));
    Provider installed = Security.getProvider(wanted);
    if (installed == null) {
      throw notInstalled(wanted);
    } else if (config.isPresent()) {
      configured = configure(installed, config.get());
      return configured;
    } else if (!installed.isConfigured()) {
      throw new DeviceException(
          "the provider " + wanted + " is not configured",
          "set " + CONFIG + " to its configuration file");
    }
    return installed;
  }

  private DeviceException notInstalled(String wanted) {
    List<String> others =
        Arrays.stream(Security.getProviders()).map(Provider::getName).toList();
    return new DeviceException(
        "no provider named " + wanted + " is installed, only " + String.join(", ", others),
        config.isPresent()
            ? "leave " + PROVIDER + " out, and use a Java runtime with jdk.crypto.cryptoki"
            : "install it with Security.addProvider, or set " + CONFIG + " in place of "
                + PROVIDER);
  }

  /** The result is not installed, so no other code can seed it and have that mixed in. */
  private static Provider configure(Provider blank, String file) throws DeviceException {
    try {
      return blank.configure(file);
    } catch (RuntimeException e) {
      throw new DeviceException(
          blank.getName() + " could not be configured with " + file + " (" + reason(e) + ")",
          "check that file's name, library and slot, and that the token is present and initialised",
          e);
    }
  }

  private String algorithm(Provider provider) throws DeviceException {
    List<String> offered = provider.getServices().stream()
        .filter(service -> service.getType().equals("SecureRandom"))
        .map(Provider.Service::getAlgorithm)
        .sorted()
        .toList();
    if (offered.isEmpty()) {
      throw new DeviceException(
          provider.getName() + " offers no SecureRandom",
          "insert the token, or choose a slot whose token has a generator");
    } else if (algorithm.isEmpty() && offered.size() == 1) {
      return offered.get(0);
    }
    return algorithm
        .filter(wanted -> provider.getService("SecureRandom", wanted) != null)
        .orElseThrow(() -> new DeviceException(
            provider.getName() + " offers "
                + algorithm.map(wanted -> "no " + wanted).orElse("several generators"),
            "choose from " + String.join(", ", offered) + " with " + ALGORITHM));
  }

  private void admit(Provider provider, String title) throws DeviceException {
    ProviderKind kind = ProviderKind.of(provider);
    if (kind == ProviderKind.PKCS11) {
      description = "token " + title;
    } else if (kind == ProviderKind.UNKNOWN && declaredHardware) {
      description = "token " + title + " (declared to be hardware)";
    } else if (allowSoftware) {
      String disclosure = "TEST SOURCE " + title + " in place of a token";
      if (!disclosure.equals(description)) {
        description = disclosure;
        System.getLogger("org.aleator").log(System.Logger.Level.WARNING, "Using " + disclosure);
      }
    } else if (kind == ProviderKind.SOFTWARE) {
      throw new DeviceException(
          title + " is software, not a hardware token", "for a test, set " + ALLOW_TESTS + "=true");
    } else {
      throw new DeviceException(
          title + " is not a PKCS#11 token, and may be software",
          "set " + HARDWARE + "=true if it reads a device, or " + ALLOW_TESTS + "=true for a test");
    }
  }

  /** Returns the innermost message, which is where SunPKCS11 keeps the token's error code. */
  static String reason(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; depth < 10 && cause.getCause() != null; depth++) {
      cause = cause.getCause();
    }
    return cause.getMessage() == null ? cause.toString() : cause.getMessage();
  }
}
