package org.aleator.numerics.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodogramTest {
  /** Small factors, and primes. At 683 the convolution fills its 1,024 places exactly. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 64, 67, 171, 683, 691, 997})
  void equalsTheDefiningSum(int n) {
    double[] series = new Random(n).doubles(n, -1, 1).toArray();
    double[] squares = Periodogram.squares(series);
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
