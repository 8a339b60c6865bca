package org.aleator.devices.qcicada;

import java.util.Objects;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Says whose signatures to believe.
 *
 * <pre>{@code
 * InputStream bytes = unit.verifiedStream(Trust.certifiedBy(VerifyingKey.of("ca.pem")));
 * }</pre>
 */
public final class Trust {
  private static final String CA_KEY = "aleator.qcicada.caKey";
  private static final String DEVICE_KEY = "aleator.qcicada.deviceKey";

  private final @Nullable VerifyingKey authority;
  private final @Nullable VerifyingKey pinned;
  private final boolean anyKey;

  private Trust(@Nullable VerifyingKey authority, @Nullable VerifyingKey pinned, boolean anyKey) {
    this.authority = authority;
    this.pinned = pinned;
    this.anyKey = anyKey;
  }

  /** Trusts every unit that this CA has certified. */
  public static Trust certifiedBy(VerifyingKey authority) {
    return new Trust(Objects.requireNonNull(authority, "authority"), null, false);
  }

  /** Trusts the one unit that has this key. */
  public static Trust pinned(VerifyingKey deviceKey) {
    return new Trust(null, Objects.requireNonNull(deviceKey, "deviceKey"), false);
  }

  /** Takes whatever key the unit presents, which detects line errors and authenticates nothing. */
  public static Trust unauthenticated() {
    return new Trust(null, null, true);
  }

  /**
   * Reads {@code aleator.qcicada.caKey}, {@code .deviceKey} and {@code .unauthenticated}. Every key
   * that is set must hold. With none of the three, every unit is refused and its key is shown.
   *
   * @throws IllegalArgumentException if a key cannot be read, naming the setting
   */
  public static Trust of(Settings settings) {
    return new Trust(
        key(settings, CA_KEY),
        key(settings, DEVICE_KEY),
        Setting.of(settings, "aleator.qcicada.unauthenticated").flag());
  }

  private static @Nullable VerifyingKey key(Settings settings, String name) {
    try {
      return settings.text(name).map(VerifyingKey::of).orElse(null);
    } catch (IllegalArgumentException e) {
      // Not Setting.invalid, which would repeat a private key that was given by mistake.
      throw new IllegalArgumentException(
          name + " must be a P-256 public key, but " + e.getMessage(), e);
    }
  }

  /** Returns whether a key, given by the user, decides which units pass. */
  public boolean authenticates() {
    return authority != null || pinned != null;
  }

  /** Returns the unit's key if it is to be believed. That the unit holds it is not yet proved. */
  VerifyingKey admit(Session unit, Deadline deadline) throws DeviceException {
    VerifyingKey key = unit.deviceKey(deadline);
    if (!authenticates() && !anyKey) {
      throw new DeviceException(
          "no key is trusted for " + unit,
          "set " + CA_KEY + " to Crypta Labs' CA key, or, if this is your unit, pin it with "
              + DEVICE_KEY + "=" + key);
    }
    if (pinned != null && !pinned.equals(key)) {
      throw new DeviceException(
          unit + " has the key " + key + ", which is not the pinned one",
          "attach the pinned unit, or correct " + DEVICE_KEY);
    }
    if (authority != null && !authority.certifies(unit.info(), key, unit.certificate(deadline))) {
      throw new DeviceException(
          "the certificate of " + unit + " was not signed by the trusted CA",
          "check " + CA_KEY + ", and distrust the unit if that setting is right");
    }
    return key;
  }

  /** Returns the grounds of the trust, such as {@code pinned key}. */
  @Override
  public String toString() {
    if (authority != null) {
      return pinned == null ? "CA-certified key" : "CA-certified and pinned key";
    }
    return pinned != null ? "pinned key" : anyKey ? "UNAUTHENTICATED" : "no trusted key";
  }
}
