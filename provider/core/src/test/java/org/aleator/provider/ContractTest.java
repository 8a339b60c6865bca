package org.aleator.provider;

import static java.security.DrbgParameters.Capability.NONE;
import static java.security.DrbgParameters.Capability.PR_AND_RESEED;
import static java.security.DrbgParameters.Capability.RESEED_ONLY;
import static org.aleator.provider.Rig.CAMERA;
import static org.aleator.provider.Rig.DRBG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.security.DrbgParameters;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContractTest {
  private final Rig rig = new Rig();

  @Test
  void offersThreadSafeAlgorithmsThroughItsServiceFile() throws Exception {
    Provider found = ServiceLoader.load(Provider.class).stream()
        .filter(candidate -> candidate.type() == AleatorProvider.class)
        .findFirst()
        .orElseThrow()
        .get();
    assertThat(found.getName()).isEqualTo("Aleator");
    assertThat(Files.readString(Project.root().resolve("pom.xml")))
        .containsPattern(
            "aleator-parent</artifactId>\\s*<version>" + found.getVersionStr() + "[<-]");
    assertThat(found.getServices())
        .allMatch(service -> service.getAttribute("ThreadSafe").equals("true"))
        .extracting(Provider.Service::getAlgorithm)
        .containsExactlyInAnyOrder(DRBG, CAMERA, "QCicadaQRNG", "HwRNG", "SerialTRNG", "TokenRNG");
  }

  private interface Use {
    byte[] on(Rig rig, byte[] input) throws Exception;
  }

  /** With everything else fixed, the output must be a function of the input, and not ignore it. */
  private static void assertInputMatters(Use use) throws Exception {
    byte[] output = use.on(new Rig(), new byte[] {1, 2});
    assertThat(use.on(new Rig(), new byte[] {1, 2})).isEqualTo(output);
    assertThat(use.on(new Rig(), new byte[] {1, 3})).isNotEqualTo(output);
    assertThat(use.on(new Rig(9, 2), new byte[] {1, 2})).as("the device").isNotEqualTo(output);
    assertThat(use.on(new Rig(1, 9), new byte[] {1, 2})).as("the system").isNotEqualTo(output);
  }

  @Test
  void setSeedAddsToTheVeryNextBytes() throws Exception {
    assertInputMatters((fresh, input) -> {
      SecureRandom random = fresh.get(CAMERA);
      Rig.fillBuffers(random);
      random.setSeed(input);
      return Rig.bytes(random, 16);
    });
  }

  @Test
  void personalizationAddsToTheOutput() throws Exception {
    assertInputMatters((fresh, input) -> Rig.bytes(fresh.get(CAMERA, NONE, input), 16));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void additionalInputAddsToItsRequest(boolean predictionResistance) throws Exception {
    assertInputMatters((fresh, input) -> {
      Rig.fillBuffers(fresh.get(CAMERA));
      byte[] output = new byte[16];
      fresh
          .get(CAMERA, PR_AND_RESEED, null)
          .nextBytes(output, DrbgParameters.nextBytes(256, predictionResistance, input));
      return output;
    });
  }

  @Test
  void additionalInputAddsToAReseed() throws Exception {
    assertInputMatters((fresh, input) -> {
      SecureRandom random = fresh.get(CAMERA);
      Rig.fillBuffers(random);
      random.reseed(DrbgParameters.reseed(false, input));
      return Rig.bytes(random, 16);
    });
  }

  @Test
  void theSameSeedNeverGivesTheSameBytes() throws Exception {
    Set<Long> firsts = new HashSet<>();
    for (int i = 0; i < 20; i++) {
      SecureRandom random = SecureRandom.getInstance(DRBG, new AleatorProvider(Rig.settings()));
      random.setSeed(42);
      firsts.add(random.nextLong());
    }
    assertThat(firsts).hasSize(20);
  }

  @Test
  void generateSeedIsFreshDeviceEntropyXorTheSystems() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    byte[] device = new byte[48 + 1000];
    byte[] system = new byte[2 * 48 + 1000];
    new Random(1).nextBytes(device);
    new Random(2).nextBytes(system);
    byte[] expected = new byte[1000];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = (byte) (device[48 + i] ^ system[2 * 48 + i]);
    }
    assertThat(random.generateSeed(1000)).isEqualTo(expected);
    assertThat(random.generateSeed(0)).isEmpty();
    assertThat(rig.camera.bytes).hasValue(device.length);
  }

  @Test
  void predictionResistanceReadsTheDeviceForEachRequest() throws Exception {
    Rig.fillBuffers(rig.get(CAMERA));
    SecureRandom random = rig.get(CAMERA, PR_AND_RESEED, null);
    random.nextBytes(new byte[4]);
    random.nextBytes(new byte[100_000]);
    random.nextBytes(new byte[4], DrbgParameters.nextBytes(-1, true, null));
    random.nextBytes(new byte[4], DrbgParameters.nextBytes(-1, false, null));
    assertThat(rig.camera.bytes).hasValue(48 + 3 * 32);
  }

  @ParameterizedTest
  @CsvSource({"NONE, RESEED_ONLY", "RESEED_ONLY, RESEED_ONLY", "PR_AND_RESEED, PR_AND_RESEED"})
  void reportsItsEffectiveParameters(
      DrbgParameters.Capability asked, DrbgParameters.Capability given) throws Exception {
    SecureRandom random = SecureRandom.getInstance(
        DRBG, DrbgParameters.instantiation(112, asked, new byte[] {7}), rig.provider);
    DrbgParameters.Instantiation effective = (DrbgParameters.Instantiation) random.getParameters();
    assertThat(effective.getStrength()).isEqualTo(256);
    assertThat(effective.getCapability()).isEqualTo(given);
    assertThat(effective.getPersonalizationString()).containsExactly(7);
  }

  @Test
  void refusesParametersThatItCannotMeet() throws Exception {
    assertThatThrownBy(() -> SecureRandom.getInstance(
            CAMERA, DrbgParameters.instantiation(257, RESEED_ONLY, null), rig.provider))
        .isInstanceOf(NoSuchAlgorithmException.class)
        .hasMessageContaining("at most 256, but was 257");
    assertThatThrownBy(
            () -> SecureRandom.getInstance(DRBG, DrbgParameters.reseed(false, null), rig.provider))
        .isInstanceOf(NoSuchAlgorithmException.class);
    assertThat(rig.camera.attempts).hasValue(0);

    SecureRandom random = rig.get(DRBG);
    byte[] bytes = new byte[1];
    assertThatIllegalArgumentException()
        .isThrownBy(() -> random.nextBytes(bytes, DrbgParameters.nextBytes(257, false, null)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> random.nextBytes(bytes, DrbgParameters.nextBytes(256, true, null)))
        .withMessageContaining("PR_AND_RESEED");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> random.reseed(DrbgParameters.reseed(true, null)));
    assertThatIllegalArgumentException().isThrownBy(() -> random.reseed(random.getParameters()));
  }

  @ParameterizedTest
  @CsvSource({
    "aleator.drbg, Dual_EC_DRBG",
    "aleator.sources, 'camera,coins'",
    "aleator.sources, 'camera,'",
    "aleator.timeout, soon",
    "aleator.reseed.interval, 0s",
    "aleator.reseed.maxAge, 10",
    "aleator.reseed.bytes, 1GB",
    "aleator.defaultAlgorithm, Camera",
    "aleator.cloneCheck, off",
    "aleator.jmx, yes"
  })
  void badSettingIsNamed(String name, String value) {
    Rig bad = new Rig(name, value);
    assertThatThrownBy(() -> bad.get(DRBG))
        .isInstanceOf(NoSuchAlgorithmException.class)
        .hasMessageContainingAll(name, value)
        .cause()
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(bad.provider.status(DRBG).state()).isEqualTo(Status.State.FAILED);
  }

  @ParameterizedTest
  @ValueSource(strings = {DRBG, "HwRNG"})
  void badSettingOfADeviceIsNamedEachTime(String algorithm) {
    AleatorProvider provider = new AleatorProvider(
        Rig.settings("aleator.sources", "hwrng", "aleator.allowTestSources", "perhaps"));
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> SecureRandom.getInstance(algorithm, provider))
          .isInstanceOf(NoSuchAlgorithmException.class)
          .hasMessageContaining("aleator.allowTestSources")
          .cause()
          .isInstanceOf(IllegalArgumentException.class);
    }
    assertThat(provider.status(algorithm).state()).isEqualTo(Status.State.FAILED);
  }

  @ParameterizedTest
  @CsvSource({
    "CameraTRNG, CTR_DRBG, aleator-devices-camera",
    "QCicadaQRNG, CTR_DRBG, aleator-devices-qcicada",
    "SerialTRNG, CTR_DRBG, aleator-devices-serial",
    "AleatorDRBG, Hash_DRBG, aleator-provider",
    "AleatorDRBG, HMAC_DRBG, aleator-provider"
  })
  void whatTheCoreLacksNamesItsArtifact(String algorithm, String mechanism, String artifact) {
    try (AleatorProvider core = new AleatorProvider(Rig.settings("aleator.drbg", mechanism))) {
      assertThatThrownBy(() -> SecureRandom.getInstance(algorithm, core))
          .isInstanceOf(NoSuchAlgorithmException.class)
          .hasMessageContaining("add the artifact org.aleator:" + artifact);
    }
  }

  @Test
  void namesItsRealSources() throws Exception {
    assertThat(rig.get(DRBG))
        .hasToString("AleatorDRBG (CTR_DRBG AES-256, seeded from operating system)");
    assertThat(rig.get("cameratrng"))
        .hasToString("CameraTRNG (CTR_DRBG AES-256, seeded from fake device + operating system)");
  }

  @Test
  void closedProviderLetsGoAndServesNothing() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    Rig.fillBuffers(random);
    rig.provider.close();
    rig.provider.close();
    assertThat(rig.camera.closings).hasValue(1);
    assertThatThrownBy(random::nextInt)
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining("closed");
    assertThatThrownBy(() -> rig.get(DRBG)).isInstanceOf(NoSuchAlgorithmException.class);
  }
}
