package org.aleator.generators.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class VectorLoopTrialTest {
  private static final Loop<long[], long[]> QUICK =
      (source, target, offset, count) -> Arrays.fill(target, offset, offset + count, 1);

  /** Writes the same ones as the quick loop, by way of many divisions. */
  private static final Loop<long[], long[]> SLOW = (source, target, offset, count) -> {
    for (int i = 0; i < count; i++) {
      target[offset + i] = SplitMixLoops.mix(i) % source[0] % source[1] + 1;
    }
  };

  @Test
  void fasterLoopWithTheSameBitsIsAdopted() {
    assertThat(adopts(QUICK)).isTrue();
  }

  @Test
  void fasterLoopWithOtherBitsIsNot() {
    assertThat(adopts((source, target, offset, count) -> {})).isFalse();
  }

  @Test
  void loopThatDoesNotLinkIsNot() {
    assertThat(adopts((source, target, offset, count) -> {
          throw new NoSuchMethodError("a later Vector API");
        }))
        .isFalse();
  }

  @Test
  void loopThatOnlySeemedFasterLosesItsPlace() {
    AtomicReference<Loop<long[], long[]>> plain = new AtomicReference<>(SLOW);
    Kernel<long[], long[]> kernel = new Kernel<>(
        "a test's loop",
        1,
        4096,
        (source, target, offset, count) -> plain.get().run(source, target, offset, count),
        () -> QUICK);
    // The two change speeds at the moment of adoption.
    kernel.rivals.add(new Kernel.Rival<>("a rival", () -> (source, target, offset, count) -> {
      if (kernel.isPromising()) {
        plain.set(QUICK);
      }
      (kernel.isPromising() ? SLOW : QUICK).run(source, target, offset, count);
    }));
    new VectorLoopTrial<>(kernel, new long[] {12345, 1}, new long[0]).run();
    assertThat(plain).as("it was adopted at first").hasValue(QUICK);
    assertThat(kernel.isPromising()).isFalse();
  }

  private static boolean adopts(Loop<long[], long[]> rival) {
    Kernel<long[], long[]> kernel = new Kernel<>("a test's loop", 1, 4096, SLOW, () -> rival);
    kernel.rivals.add(new Kernel.Rival<>("a rival", () -> rival));
    new VectorLoopTrial<>(kernel, new long[] {12345, 1}, new long[0]).run();
    return kernel.isPromising();
  }
}
