package org.aleator.numerics.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RealSynthesisTest {
  @Test
  void synthesisEqualsTheDefiningSumAtEverySize() {
    for (int half = 2; half <= 1 << 14; half *= 2) {
      SplittableRandom random = new SplittableRandom(half);
      double[] slots = random.doubles(2L * half, -1, 1).toArray();
      double[] gains = random.doubles(half).toArray();
      RealSynthesis synthesis = new RealSynthesis(half);
      double[] series = slots.clone();
      synthesis.run(series, gains);
      for (int j : random.ints(12, 0, 2 * half).toArray()) {
        double sum = slots[0] + (j % 2 == 0 ? slots[1] : -slots[1]);
        for (int slot = 1; slot < half; slot++) {
          double angle = Math.PI * (j * synthesis.frequency(slot) % (2 * half)) / half;
          double term = slots[2 * slot] * Math.cos(angle) - slots[2 * slot + 1] * Math.sin(angle);
          sum += 2 * gains[slot] * term;
        }
        assertThat(series[j])
            .as("element %d of %d", j, 2 * half)
            .isCloseTo(sum, within(2e-15 * half));
      }
    }
  }
}
