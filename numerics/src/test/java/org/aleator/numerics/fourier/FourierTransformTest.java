package org.aleator.numerics.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from the defining sum. */
class FourierTransformTest {
  @Test
  void everyShortLengthEqualsTheDefiningSum() {
    IntStream.rangeClosed(1, 140).forEach(length -> check(length, 1 + length % 3));
  }

  /** Every radix beyond a cache block, and Bluestein's method. */
  @ParameterizedTest
  @CsvSource({"8192,1", "16384,1", "1000,28", "6930,2", "10201,1", "2066,3", "3721,1"})
  void longLengthsEqualTheDefiningSum(int length, int sequences) {
    check(length, sequences);
  }

  @Test
  void wrongSizesAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new FourierTransform(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new FourierTransform(4).forward(new double[12]))
        .withMessageContaining("sequences of 8 doubles");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new FourierTransform(999_999_937))
        .withMessageContaining("prime factor");
  }

  private static void check(int length, int sequences) {
    SplittableRandom random = new SplittableRandom(length);
    double[] values = random.doubles(2L * sequences * length, -1, 1).toArray();
    FourierTransform transform = new FourierTransform(length);
    double[] spectrum = transform.forward(values);
    for (int probe = 0; probe < 8; probe++) {
      int k = probe < 2 ? probe * (length - 1) : random.nextInt(length);
      int first = 2 * random.nextInt(sequences);
      double re = 0;
      double im = 0;
      for (int j = 0, at = first; j < length; j++, at += 2 * sequences) {
        double angle = -2 * Math.PI * (j * k % length) / length;
        re += values[at] * Math.cos(angle) - values[at + 1] * Math.sin(angle);
        im += values[at] * Math.sin(angle) + values[at + 1] * Math.cos(angle);
      }
      // The sum's own error: each of n terms is off by about 1e-15, from the rounding of its angle.
      int at = 2 * sequences * k + first;
      assertThat(Math.hypot(spectrum[at] - re, spectrum[at + 1] - im))
          .as("frequency %d of %d", k, length)
          .isLessThan(1e-15 * (length + 8));
    }
    double[] restored = transform.inverse(spectrum);
    assertThat(IntStream.range(0, values.length)
            .filter(i -> !(Math.abs(restored[i] - values[i]) < 1e-14))
            .count())
        .as("values not restored at length %d", length)
        .isZero();
  }
}
