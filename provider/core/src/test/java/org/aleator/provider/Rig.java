package org.aleator.provider;

import java.security.DrbgParameters;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Map;
import java.util.Random;
import org.aleator.devices.Device;
import org.aleator.devices.Settings;

/** A provider whose devices, operating system and time are all in a test's hands. */
final class Rig {
  static final String CAMERA = "CameraTRNG";
  static final String DRBG = "AleatorDRBG";

  final FakeSource camera;
  final FakeSource hwrng = new FakeSource(0);
  final Random system;
  final ManualScheduler time = new ManualScheduler();
  final AleatorProvider provider;

  /** Takes the names and values of settings in turn. */
  Rig(String... settings) {
    this(1, 2, settings);
  }

  Rig(long cameraSeed, long systemSeed, String... settings) {
    camera = new FakeSource(cameraSeed);
    system = new Random(systemSeed);
    provider = new AleatorProvider(
        settings(settings), Map.of(Device.CAMERA, camera, Device.HWRNG, hwrng), time, length -> {
          byte[] bytes = new byte[length];
          system.nextBytes(bytes);
          return bytes;
        });
  }

  static Settings settings(String... namesAndValues) {
    Settings settings = Settings.defaults().with("aleator.timeout", "2m");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      settings = settings.with(namesAndValues[i], namesAndValues[i + 1]);
    }
    return settings;
  }

  SecureRandom get(String algorithm) throws NoSuchAlgorithmException {
    return SecureRandom.getInstance(algorithm, provider);
  }

  SecureRandom get(String algorithm, DrbgParameters.Capability capability, byte[] personalization)
      throws NoSuchAlgorithmException {
    return SecureRandom.getInstance(
        algorithm, DrbgParameters.instantiation(256, capability, personalization), provider);
  }

  /** Asks for enough that the next small requests come from a buffer. */
  static void fillBuffers(SecureRandom random) {
    for (int i = 0; i < 700; i++) {
      random.nextInt();
    }
  }

  static byte[] bytes(SecureRandom random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }
}
