package org.aleator.provider;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.aleator.provider.Rig.CAMERA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.ProviderException;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReseedingTest {
  private final Rig rig = new Rig();

  @Test
  void instancesAndThreadsShareOneSeeding() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(16);
    Callable<Long> user = () -> rig.get(CAMERA).nextLong();
    for (Future<Long> result : threads.invokeAll(Collections.nCopies(2000, user))) {
      result.get();
    }
    threads.shutdown();
    assertThat(rig.camera.bytes).hasValue(48);
    assertThat(rig.camera.open).as("the device is let go after a seeding").isFalse();
  }

  @Test
  void reseedsByTimeOffTheCallersThread() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    Rig.fillBuffers(random);
    rig.time.advance(ofSeconds(59));
    Rig.fillBuffers(random);
    assertThat(rig.time.runBackground()).isZero();

    rig.time.advance(ofSeconds(1));
    Rig.fillBuffers(random);
    assertThat(rig.camera.bytes).hasValue(48);
    assertThat(rig.time.runBackground()).isOne();
    assertThat(rig.camera.bytes).hasValue(48 + 32);
    assertThat(rig.provider.status(CAMERA).lastReseed()).contains(rig.time.now().instant());
  }

  @Test
  void reseedsByVolumeOffTheCallersThread() throws Exception {
    Rig small = new Rig("aleator.reseed.bytes", "1MiB");
    SecureRandom random = small.get(CAMERA);
    for (int round = 1; round <= 2; round++) {
      random.nextBytes(new byte[1 << 20]);
      assertThat(small.time.runBackground()).isZero();
      random.nextBytes(new byte[1]);
      assertThat(small.time.runBackground()).isOne();
      assertThat(small.camera.bytes).hasValue(48 + round * 32);
    }
  }

  @Test
  void idlePoolDoesNothingAndThenSimplyWorks() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    Rig.fillBuffers(random);
    rig.time.advance(ofDays(3));
    assertThat(rig.time.isIdle()).isTrue();
    assertThat(rig.camera.attempts).hasValue(1);
    assertThat(rig.provider.status(CAMERA).state()).isEqualTo(Status.State.HEALTHY);

    random.nextInt();
    assertThat(rig.camera.attempts).as("reseeded before serving").hasValue(2);
  }

  @Test
  void servesUpToMaxAgeAndNoBufferedByteAfterEvenIfTheTimerIsLate() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    rig.camera.present = false;
    for (int second = 0; second < 599; second++) {
      rig.time.advance(ofSeconds(1));
      Rig.fillBuffers(random);
      rig.time.runBackground();
    }
    rig.time.shift(ofMillis(999), ofMillis(999));
    random.nextInt();
    rig.time.runBackground();
    rig.time.shift(ofMillis(1), ofMillis(1));
    assertThatThrownBy(random::nextInt).isInstanceOf(ProviderException.class);
  }

  @Test
  void retriesInTheBackgroundWithGrowingPauses() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    rig.camera.present = false;
    rig.time.advance(ofSeconds(60));
    int retries = 0;
    for (int second = 0; second < 130; second++) {
      random.nextInt();
      retries += rig.time.runBackground();
      rig.time.advance(ofSeconds(1));
    }
    assertThat(retries).as("at 0, 1, 3, 7, 15, 31, 63 and 123 s").isEqualTo(8);
  }

  @Test
  void sleepOfTheComputerAgesTheSeed() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    rig.time.shift(ZERO, ofMinutes(10));
    random.nextInt();
    assertThat(rig.camera.attempts).hasValue(2);
  }

  @Test
  void settingTheClockBackDoesNotRenewTheSeed() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    rig.time.shift(ofMinutes(10), ofMinutes(-5));
    random.nextInt();
    assertThat(rig.camera.attempts).hasValue(2);
  }

  @Test
  void restoreThatSetsBothClocksBackEndsTheSeed() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    rig.time.shift(ofMinutes(-1), ofMinutes(-1));
    random.nextInt();
    assertThat(rig.camera.attempts).hasValue(2);
  }

  @Test
  void drbgWithNoDeviceReseedsWithoutAThread() throws Exception {
    SecureRandom random = rig.get(Rig.DRBG);
    rig.time.advance(ofSeconds(60));
    random.nextInt();
    assertThat(rig.time.isIdle()).isTrue();
    assertThat(rig.provider.status(Rig.DRBG).reseeds()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void reseedWhoseThreadNeverStartsOrRunsIsLeftToACaller(boolean starts) throws Exception {
    SecureRandom random = rig.get(CAMERA);
    rig.time.hasThreads = starts;
    rig.time.advance(ofSeconds(60));
    Rig.fillBuffers(random);
    rig.time.loseTasks();
    assertThat(rig.camera.attempts).hasValue(1);

    rig.time.advance(ofMinutes(9));
    random.nextInt();
    assertThat(rig.camera.attempts).hasValue(2);
  }

  @Test
  void nothingIsBufferedWithoutATimerToWipeIt() throws Exception {
    rig.time.hasThreads = false;
    Rig.fillBuffers(rig.get(CAMERA));
    assertThat(rig.provider.status(CAMERA).bytes()).isEqualTo(700 * Integer.BYTES);
  }

  @Test
  void setSeedDoesNotRenewTheSeed() throws Exception {
    SecureRandom random = rig.get(CAMERA);
    rig.camera.present = false;
    rig.time.advance(ofMinutes(10));
    random.setSeed(new byte[64]);
    assertThatThrownBy(random::nextInt).isInstanceOf(ProviderException.class);
  }

  @Test
  void shortMaxAgeBringsTheIntervalForward() throws Exception {
    Rig hasty = new Rig("aleator.reseed.maxAge", "30s");
    SecureRandom random = hasty.get(CAMERA);
    hasty.time.advance(ofSeconds(15));
    random.nextInt();
    assertThat(hasty.time.runBackground()).isOne();
  }
}
