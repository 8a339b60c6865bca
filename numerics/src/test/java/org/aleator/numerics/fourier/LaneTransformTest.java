package org.aleator.numerics.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaneTransformTest {
  private static final int LANES = 3;

  /** Every radix, and primes on both sides of the switch to Bluestein's method. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 25, 61, 67, 420, 1009, 2 * 1033})
  void everyLaneAgreesWithJTransforms(int length) {
    double[] values = new SplittableRandom(length).doubles(2L * LANES * length).toArray();
    double[] transformed = LaneTransform.of(length, LANES).forward(values.clone());
    for (int lane = 0; lane < LANES; lane++) {
      int first = 2 * lane;
      double[] expected =
          LibraryTransforms.forward(column(values, first), column(values, first + 1));
      double[] actual = IntStream.range(0, 2 * length)
          .mapToDouble(i -> transformed[i / 2 * 2 * LANES + first + i % 2])
          .toArray();
      assertThat(actual).containsExactly(expected, within(1e-14 * length));
    }
  }

  private static double[] column(double[] values, int offset) {
    return IntStream.range(0, values.length / (2 * LANES))
        .mapToDouble(i -> values[2 * LANES * i + offset])
        .toArray();
  }
}
