package org.aleator.cli.qcicada;

import org.aleator.devices.Settings;
import org.aleator.devices.qcicada.Trust;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say whose signatures to believe. */
final class TrustOptions {
  static final String CA_KEY = "aleator.qcicada.caKey";
  static final String DEVICE_KEY = "aleator.qcicada.deviceKey";

  @Option(
      names = "--ca-key",
      paramLabel = "KEY",
      description = "The vendor's CA key: hex, or a hex, PEM, DER or raw file.")
  private @Nullable String caKey;

  @Option(
      names = "--device-key",
      paramLabel = "KEY",
      description = "The unit's own key, in the same forms.")
  private @Nullable String deviceKey;

  @Option(
      names = "--unauthenticated",
      description = "With no key given, accept the key that the unit presents. This catches only"
          + " transmission errors.")
  private boolean unauthenticated;

  boolean given() {
    return caKey != null || deviceKey != null || unauthenticated;
  }

  Trust trust() {
    Settings keys = UnitOptions.OPTIONS.with(Settings.system(), CA_KEY, caKey);
    keys = UnitOptions.OPTIONS.with(keys, DEVICE_KEY, deviceKey);
    return Trust.of(unauthenticated ? keys.with("aleator.qcicada.unauthenticated", "true") : keys);
  }
}
