package org.aleator.provider.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.provider.ManualScheduler;
import org.aleator.provider.drbg.Mechanism;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanesTest {
  private final ManualScheduler time = new ManualScheduler();
  private final Lanes lanes =
      new Lanes(new Root("test", Mechanism.CTR, byte[]::new), time, true, () -> true);

  private byte[] next(int length) {
    byte[] output = new byte[length];
    if (!lanes.reserves().take(output) && !lanes.take(output)) {
      lanes.generate(output, 0, length, Root.NO_INPUT);
    }
    return output;
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16, 33})
  void servedBytesAreWipedFromTheBuffer(int length) throws Exception {
    IntStream.range(0, 300).forEach(i -> next(length));
    byte[] buffer = buffers().get(0);
    byte[] before = buffer.clone();
    byte[] served = next(length);
    int at = Arrays.mismatch(before, buffer);
    assertThat(Arrays.copyOfRange(before, at, at + length)).isEqualTo(served);
    assertThat(Arrays.copyOfRange(buffer, at, buffer.length)).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void newEpochOrTheTimerWipesEveryBuffer(boolean byTimer) throws Exception {
    crowd();
    List<byte[]> buffers = buffers();
    assertThat(buffers).anyMatch(buffer -> !isZero(buffer));
    if (byTimer) {
      time.advance(Duration.ofMillis(BufferTimer.BUFFER_LIFE_MILLIS));
    } else {
      lanes.startEpoch();
    }
    assertThat(buffers).allMatch(LanesTest::isZero);
    assertThat(lanes.take(new byte[1])).isFalse();
  }

  @Test
  void buffersAreBoundedWhateverTheNumberOfThreads() throws Exception {
    crowd();
    int mostLanes = Math.max(8, 4 * Runtime.getRuntime().availableProcessors());
    assertThat(buffers()).as("128 reserves, and one a lane").hasSizeBetween(129, 128 + mostLanes);
  }

  @Test
  void lightUseLeavesNothingInABuffer() throws Exception {
    IntStream.range(0, 16).forEach(i -> next(16));
    assertThat(buffers()).isEmpty();
  }

  /**
   * A byte served twice or after its wiping would give a repeated word, or half a word of zeros.
   */
  @Test
  void threadsRacingWithNewEpochsNeverGetTheSameOrWipedBytes() {
    List<CompletableFuture<long[]>> users = new ArrayList<>();
    for (int user = 0; user < 6; user++) {
      users.add(
          CompletableFuture.supplyAsync(this::words, task -> sharingASlot(task).start()));
    }
    while (!users.stream().allMatch(CompletableFuture::isDone)) {
      lanes.startEpoch();
      IntStream.range(0, 200).forEach(i -> next(16));
    }
    long[] words =
        users.stream().flatMapToLong(user -> LongStream.of(user.join())).toArray();
    Arrays.sort(words);
    // Chance gives one such half in 3,600 runs, and four practically never.
    assertThat(LongStream.of(words).filter(w -> (int) w == 0 || w >>> 32 == 0).count())
        .isLessThan(4);
    assertThat(words).doesNotContain(0L);
    assertThat(IntStream.range(1, words.length).filter(i -> words[i] == words[i - 1]))
        .isEmpty();
  }

  private long[] words() {
    return LongStream.range(0, 100_000)
        .map(i -> ByteBuffer.wrap(next(i % 2 == 0 ? 8 : 16)).getLong())
        .toArray();
  }

  /** Every other such thread competes for one reserve and one lane. */
  private static Thread sharingASlot(Runnable task) {
    return new Thread(task) {
      @Override
      public long getId() {
        return super.getId() % 2;
      }
    };
  }

  /** Lets more threads than there are reserves each use a buffer, one after the other. */
  private void crowd() throws InterruptedException {
    for (int i = 0; i < 400; i++) {
      long id = i;
      Thread thread = new Thread(() -> IntStream.range(0, 100).forEach(j -> next(16))) {
        @Override
        public long getId() {
          return id;
        }
      };
      thread.start();
      thread.join();
    }
  }

  private static boolean isZero(byte[] bytes) {
    return Arrays.equals(bytes, new byte[bytes.length]);
  }

  /** Finds the buffers as a heap dump would. */
  private List<byte[]> buffers() throws IllegalAccessException {
    List<byte[]> found = new ArrayList<>();
    search(lanes, Collections.newSetFromMap(new IdentityHashMap<>()), found);
    return found;
  }

  private static void search(Object object, Set<Object> seen, List<byte[]> found)
      throws IllegalAccessException {
    if (object == null || !seen.add(object)) {
      return;
    }
    if (object instanceof byte[] bytes && bytes.length == Buffer.CAPACITY) {
      found.add(bytes);
    } else if (object instanceof Object[] array) {
      for (Object element : array) {
        search(element, seen, found);
      }
    }
    for (Class<?> type = object.getClass();
        type.getPackageName().equals(Lanes.class.getPackageName());
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        field.setAccessible(true);
        search(field.get(object), seen, found);
      }
    }
  }
}
