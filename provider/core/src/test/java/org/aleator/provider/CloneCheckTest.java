package org.aleator.provider;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.DrbgParameters;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Two providers with one history stand for two copies of a snapshot. After it their kernels differ,
 * and no timer runs in either.
 */
class CloneCheckTest {
  /** Each way in which bytes leave the pool. */
  enum Request {
    FROM_A_RESERVE,
    FROM_A_SHARED_BUFFER,
    LARGE,
    WITH_ADDITIONAL_INPUT;

    String of(SecureRandom random) {
      byte[] bytes = new byte[this == LARGE ? 50_000 : 16];
      if (this == WITH_ADDITIONAL_INPUT) {
        random.nextBytes(bytes, DrbgParameters.nextBytes(-1, false, new byte[] {1}));
      } else {
        random.nextBytes(bytes);
      }
      return HexFormat.of().formatHex(bytes, 0, 16);
    }
  }

  private static boolean copiesAgree(
      Request request, Consumer<Rig> afterSnapshot, String... settings) throws Exception {
    String[] outputs = new String[2];
    for (int copy = 0; copy < 2; copy++) {
      Rig rig = new Rig(settings);
      SecureRandom random = rig.get(Rig.DRBG);
      if (request == Request.FROM_A_SHARED_BUFFER) {
        CompletableFuture.runAsync(() -> Rig.fillBuffers(random), CloneCheckTest::inThisSlot)
            .join();
      }
      Rig.fillBuffers(random);
      rig.system.setSeed(copy);
      afterSnapshot.accept(rig);
      outputs[copy] = request.of(random);
    }
    return outputs[0].equals(outputs[1]);
  }

  /** Runs a task on a thread that takes the reserve which this thread would get. */
  @SuppressWarnings("deprecation")
  private static void inThisSlot(Runnable task) {
    long id = Thread.currentThread().getId();
    new Thread(task) {
      @Override
      public long getId() {
        return id;
      }
    }.start();
  }

  private static Consumer<Rig> shift(long monotonicMillis, long wallMillis) {
    return rig -> rig.time.shift(ofMillis(monotonicMillis), ofMillis(wallMillis));
  }

  @ParameterizedTest
  @EnumSource
  void copiesDifferFromAHundredMillisecondsOn(Request request) throws Exception {
    assertThat(copiesAgree(request, shift(99, 99)))
        .as("the window that remains")
        .isTrue();
    for (Consumer<Rig> pause : List.of(shift(100, 100), shift(0, 100), shift(2000, 2000))) {
      assertThat(copiesAgree(request, pause)).isFalse();
    }
  }

  @ParameterizedTest
  @EnumSource
  void clockThatMovesBackCountsAsExpired(Request request) throws Exception {
    assertThat(copiesAgree(request, shift(0, -1))).isFalse();
    assertThat(copiesAgree(request, shift(0, -3_600_000))).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void stepBackWithinTheWindowCountsToo(Request request) throws Exception {
    assertThat(copiesAgree(request, shift(50, 50).andThen(CloneCheckTest::draw)))
        .isTrue();
    assertThat(
            copiesAgree(request, shift(50, 50).andThen(CloneCheckTest::draw).andThen(shift(0, -1))))
        .isFalse();
  }

  private static void draw(Rig rig) {
    try {
      rig.get(Rig.DRBG).nextInt();
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @CsvSource({"LARGE", "WITH_ADDITIONAL_INPUT"})
  void frozenWallClockDoesNotKeepADrbgFresh(Request request) throws Exception {
    assertThat(copiesAgree(request, shift(100, 0))).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void withTheCheckOffCopiesAgree(Request request) throws Exception {
    assertThat(copiesAgree(request, shift(2000, 2000), "aleator.cloneCheck", "false"))
        .isTrue();
  }
}
