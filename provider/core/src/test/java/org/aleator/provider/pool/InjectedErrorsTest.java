package org.aleator.provider.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.aleator.provider.ManualScheduler;
import org.aleator.provider.drbg.Drbg;
import org.aleator.provider.drbg.Mechanism;
import org.junit.jupiter.api.Test;

/**
 * Throws an error from each call to a DRBG or the operating system in turn. The system's entropy is
 * all zeros here, so that it cannot hide a state that is used twice.
 */
class InjectedErrorsTest {
  private static final class Injected extends Error {
    private static final long serialVersionUID = 1;
  }

  /** One run of a fixed script, in which some calls in a row fail. */
  private static final class Run {
    final List<String> blocks = new ArrayList<>();
    final ManualScheduler time = new ManualScheduler();
    final Root root;
    final Lanes lanes;
    int calls;
    int firstFailing = Integer.MAX_VALUE;
    int failing;

    Run(byte deviceEntropy) {
      root = new Root(
          "test",
          (entropy, nonce, name) ->
              mayFail(() -> new Fragile(Mechanism.CTR.instantiate(entropy, nonce, name))),
          length -> mayFail(() -> new byte[length]));
      lanes = new Lanes(root, time, true, () -> true);
      byte[] seed = new byte[Root.FIRST_SEED_BYTES];
      seed[0] = deviceEntropy;
      root.reseed(seed, Root.NO_INPUT);
      calls = 0;
    }

    <T> T mayFail(Supplier<T> call) {
      T result = call.get();
      int number = calls++;
      if (number >= firstFailing && number - firstFailing < failing) {
        throw new Injected();
      }
      return result;
    }

    /** Refuses to be used again after a call that did not return. */
    final class Fragile implements Drbg {
      private final Drbg drbg;
      private boolean halfChanged;

      Fragile(Drbg drbg) {
        this.drbg = drbg;
      }

      private void change(Runnable call) {
        assertThat(halfChanged).as("a half-changed DRBG is used").isFalse();
        halfChanged = true;
        call.run();
        halfChanged = mayFail(() -> false);
      }

      @Override
      public void reseed(byte[] entropy, byte[] input) {
        change(() -> drbg.reseed(entropy, input));
      }

      @Override
      public void generate(byte[] output, int offset, int length, byte[] input) {
        change(() -> drbg.generate(output, offset, length, input));
      }
    }

    List<String> play(int firstFailing, int failing) {
      this.firstFailing = firstFailing;
      this.failing = failing;
      for (Runnable event : List.<Runnable>of(
          () -> root.add(new byte[1]),
          () -> root.reseed(new byte[Root.SEED_BYTES], Root.NO_INPUT),
          () -> time.advance(Duration.ofMillis(Freshness.WINDOW_MILLIS)),
          lanes::startEpoch)) {
        attempt(event);
        for (int i = 0; i < 40; i++) {
          attempt(this::draw);
        }
      }
      return blocks;
    }

    private void draw() {
      byte[] output = new byte[16];
      if (!lanes.reserves().take(output) && !lanes.take(output)) {
        lanes.generate(output, 0, output.length, Root.NO_INPUT);
      }
      blocks.add(HexFormat.of().formatHex(output));
    }

    private static void attempt(Runnable step) {
      try {
        step.run();
      } catch (Injected expected) {
        // The next step must work.
      }
    }
  }

  @Test
  void errorAnywhereCostsOneCallAndNeverARepeatOrTheDevicesEntropy() {
    Run undisturbed = new Run((byte) 0);
    int draws = undisturbed.play(0, 0).size();
    assertThat(undisturbed.calls).isGreaterThan(50);
    for (int failing = 1; failing <= 3; failing++) {
      for (int first = 0; first < undisturbed.calls; first++) {
        List<String> blocks = new Run((byte) 0).play(first, failing);
        assertThat(blocks)
            .as("%d calls fail from number %d", failing, first)
            .hasSizeGreaterThanOrEqualTo(draws - failing)
            .doesNotHaveDuplicates()
            .doesNotContain("00".repeat(16))
            .doesNotContainAnyElementsOf(new Run((byte) 1).play(first, failing));
      }
    }
  }
}
