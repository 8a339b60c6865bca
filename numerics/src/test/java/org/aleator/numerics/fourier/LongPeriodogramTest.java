package org.aleator.numerics.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongPeriodogramTest {
  /** At 85 values the convolution fills its 128 places exactly. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 64, 85, 86, 171, 997})
  void equalsTheDefiningSum(int n) {
    double[] series = new Random(n).doubles(n, -1, 1).toArray();
    double[] squares = LongPeriodogram.squares(series);
    for (int j = 0; j < (n + 1) / 2; j++) {
      double re = 0;
      double im = 0;
      for (int t = 0; t < n; t++) {
        re += series[t] * Math.cos(2 * Math.PI * (j * t % n) / n);
        im += series[t] * Math.sin(2 * Math.PI * (j * t % n) / n);
      }
      assertThat(squares[j]).isCloseTo(re * re + im * im, within(1e-12 * n));
    }
  }
}
