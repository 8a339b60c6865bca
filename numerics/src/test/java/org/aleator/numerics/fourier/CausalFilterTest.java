package org.aleator.numerics.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CausalFilterTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 16, 17, 252, 4097})
  void equalsTheWeightedSumEachTimeItIsUsed(int length) {
    SplittableRandom random = new SplittableRandom(length);
    double[] weights = random.doubles(length, -1, 1).toArray();
    CausalFilter filter = new CausalFilter(weights);
    for (int used : new int[] {length, length / 2}) {
      double[] values = random.doubles(used, -1, 1).toArray();
      double[] expected = new double[used];
      for (int t = 0; t < used; t++) {
        for (int lag = 0; lag <= t; lag++) {
          expected[t] += weights[lag] * values[t - lag];
        }
      }
      filter.apply(values);
      assertThat(values).containsExactly(expected, within(1e-15 * length));
    }
  }

  @Test
  void seriesLongerThanTheWeightsIsRefusedSinceItWouldWrapAround() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CausalFilter(new double[3]).apply(new double[4]))
        .withMessage("the number of values must lie in [0, 3], but was 4");
  }
}
