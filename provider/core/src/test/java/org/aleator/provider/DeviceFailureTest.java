package org.aleator.provider;

import static java.security.DrbgParameters.Capability.PR_AND_RESEED;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.aleator.provider.Rig.CAMERA;
import static org.aleator.provider.Rig.DRBG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.NoSuchAlgorithmException;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.aleator.devices.DeviceException;
import org.aleator.provider.Status.State;
import org.junit.jupiter.api.Test;

class DeviceFailureTest {
  private final Rig rig = new Rig();

  @Test
  void absentDeviceIsRefusedWithCauseAndCureUntilItArrives() throws Exception {
    rig.camera.present = false;
    assertThatThrownBy(() -> rig.get(CAMERA))
        .isInstanceOf(NoSuchAlgorithmException.class)
        .hasMessage("CameraTRNG is not available: " + FakeSource.FAILURE)
        .cause()
        .isInstanceOf(DeviceException.class);
    assertThat(rig.provider.status())
        .extracting(Status::state)
        .containsExactly(
            State.UNUSED, State.FAILED, State.UNUSED, State.UNUSED, State.UNUSED, State.UNUSED);

    rig.camera.present = true;
    assertThat(AleatorProvider.status(rig.get(CAMERA)).map(Status::state)).contains(State.HEALTHY);
  }

  @Test
  void lostDeviceStopsFreshEntropyAtOnceAndOutputAtMaxAge() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    SecureRandom resistant = rig.get(CAMERA, PR_AND_RESEED, null);
    List<Runnable> fresh =
        List.of(() -> random.generateSeed(1), random::reseed, () -> resistant.nextInt());
    rig.camera.present = false;
    fresh.forEach(DeviceFailureTest::assertRefused);
    random.nextInt();
    Status degraded = rig.provider.status(CAMERA);
    assertThat(degraded.state()).isEqualTo(State.DEGRADED);
    assertThat(degraded.failure()).contains(FakeSource.FAILURE);
    assertThat(degraded.failures()).isEqualTo(3);
    assertThat(degraded.sources())
        .extracting(source -> source.name() + " " + source.state() + " " + source.failures())
        .containsExactly("camera FAILED 3", "system HEALTHY 0");
    assertThatThrownBy(() -> rig.get(CAMERA)).isInstanceOf(NoSuchAlgorithmException.class);

    rig.time.advance(ofMinutes(10));
    assertRefused(random::nextInt);
    assertThat(rig.provider.status(CAMERA).state()).isEqualTo(State.FAILED);

    rig.camera.present = true;
    random.nextInt();
    fresh.forEach(Runnable::run);
    assertThat(rig.provider.status(CAMERA).state()).isEqualTo(State.HEALTHY);
  }

  private static void assertRefused(Runnable call) {
    assertThatThrownBy(call::run)
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining(FakeSource.FAILURE)
        .cause()
        .isInstanceOf(DeviceException.class);
  }

  @Test
  void hungDriverCostsOnlyTheTimeoutAndPilesUpNoReads() {
    Rig hasty = new Rig("aleator.timeout", "20ms");
    Semaphore release = new Semaphore(0);
    hasty.camera.driver = release::acquireUninterruptibly;
    for (int attempt = 0; attempt < 3; attempt++) {
      assertThatThrownBy(() -> hasty.get(CAMERA))
          .isInstanceOf(NoSuchAlgorithmException.class)
          .hasMessageContaining("did not answer within 20ms");
    }
    release.release(3);
    hasty.provider.close();
    assertThat(hasty.camera.attempts).hasValueLessThan(2);
  }

  @Test
  void missingLibraryHarmsOnlyItsOwnAlgorithm() throws Exception {
    rig.camera.driver = () -> {
      throw new NoClassDefFoundError("com/sun/jna/Native");
    };
    assertThatThrownBy(() -> rig.get(CAMERA))
        .isInstanceOf(NoSuchAlgorithmException.class)
        .hasMessageContainingAll("com/sun/jna/Native", "class path");
    assertThat(rig.get("HwRNG").generateSeed(4)).hasSize(4);
  }

  @Test
  void callersInterruptIsKeptAndNeverReachesTheDevice() throws Exception {
    rig.camera.driver = () -> assertThat(Thread.currentThread().isInterrupted()).isFalse();
    Thread.currentThread().interrupt();
    try {
      SecureRandom random = rig.get(CAMERA);
      random.reseed();
      random.generateSeed(8);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(rig.provider.status(CAMERA).failures()).isZero();
  }

  @Test
  void driverThatWantsRandomnessOfItsOwnAlgorithmIsNotLeftWaitingForItself() throws Exception {
    Runnable dependency = () -> {
      try {
        SecureRandom own = rig.get(CAMERA);
        own.setSeed(1);
        own.reseed();
        assertThat(own.generateSeed(16)).isNotEqualTo(Rig.bytes(own, 16));
      } catch (NoSuchAlgorithmException e) {
        throw new AssertionError(e);
      }
    };
    rig.camera.driver = () -> {
      dependency.run();
      CompletableFuture.runAsync(dependency, task -> new Thread(task).start()).join();
    };
    rig.get(CAMERA).reseed();
    assertThat(rig.camera.bytes).hasValue(48 + 32);
  }

  @Test
  void threadThatADriverStartedIsNoLongerExemptAfterTheRead() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    CompletableFuture<Boolean> go = new CompletableFuture<>();
    CompletableFuture<CompletableFuture<Void>> later = new CompletableFuture<>();
    rig.camera.driver = () -> {
      rig.camera.driver = () -> {};
      later.complete(CompletableFuture.runAsync(
          () -> {
            go.join();
            assertRefused(() -> random.generateSeed(1));
          },
          task -> new Thread(task).start()));
    };
    random.reseed();
    rig.camera.present = false;
    go.complete(true);
    later.join().join();
  }

  @Test
  void drbgGoesOnWithoutAnAbsentExtraSourceAndSaysSo() throws Exception {
    Rig mixed = new Rig("aleator.sources", "camera, HWRNG,camera");
    mixed.camera.present = false;
    SecureRandom random = mixed.get(DRBG);
    random.reseed();
    assertThat(mixed.camera.attempts).as("no second wait for a failed extra").hasValue(1);
    assertThat(mixed.hwrng.bytes).hasValue(48 + 32);
    assertThat(random.toString())
        .contains("fake device [failed, never read] + fake device + operating system");
    mixed.time.advance(ofMinutes(20));
    random.nextInt();
    assertThat(mixed.provider.status(DRBG).state()).isEqualTo(State.DEGRADED);

    mixed.camera.present = true;
    mixed.time.advance(ofSeconds(60));
    random.nextInt();
    mixed.time.runBackground();
    assertThat(mixed.camera.bytes).hasValue(32);
    assertThat(mixed.provider.status(DRBG).state()).isEqualTo(State.HEALTHY);
  }
}
