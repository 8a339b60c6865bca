package org.aleator.pricing.montecarlo.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;

class PointSetTest {
  private static double[] points(PointSet set, int dimension, int count, long scrambling) {
    double[] points = new double[count];
    double[] row = new double[NormalSource.LANES];
    for (int first = 0; first < count; first += row.length) {
      set.fill(
          dimension,
          first,
          NormalSource.stream(scrambling, dimension),
          NormalSource.stream(0, first),
          row);
      System.arraycopy(row, 0, points, first, Math.min(row.length, count - first));
    }
    return points;
  }

  /** Returns how many cells of a grid hold one of the first points, as many as there are cells. */
  private static long cellsHit(PointSet set, int across, int down) {
    double[] x = points(set, 0, across * down, 7);
    double[] y = points(set, 1, across * down, 7);
    return IntStream.range(0, x.length)
        .map(i -> down * (int) (x[i] * across) + (int) (y[i] * down))
        .distinct()
        .count();
  }

  @Test
  void unscrambledSobolPointsAreHipparchuss() {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(PointSet.DIMENSIONS);
    for (int index : new int[] {0, 1, 2, 3, 1000, (1 << 30) - 1}) {
      double[] expected = sequence.skipTo(index);
      for (int dimension = 0; dimension < expected.length; dimension++) {
        assertThat((Long.reverse(SobolPoints.reversedDigits(dimension, index)) >>> 12) * 0x1p-52)
            .isEqualTo(expected[dimension]);
      }
    }
  }

  @Test
  void scrambledPointsStillFallOneToACell() {
    for (int across = 1; across <= 1024; across *= 2) {
      assertThat(cellsHit(new SobolPoints(), across, 1024 / across)).isEqualTo(1024);
    }
    assertThat(cellsHit(new HaltonPoints(), 32, 27)).isEqualTo(32 * 27);
    assertThat(cellsHit(new LatinHypercube(), 64, 1)).isEqualTo(64);
  }

  /**
   * The mean of 2,000 uniform values has a standard deviation of 0.0065, and their squares' 0.0067.
   */
  @Test
  void eachScrambledPointIsUniform() {
    for (PointSet set : List.of(new SobolPoints(), new HaltonPoints())) {
      double[] values = LongStream.range(0, 2000)
          .mapToDouble(seed -> points(set, 5, 1, seed)[0])
          .toArray();
      assertThat(DoubleStream.of(values).sum() / 2000).isCloseTo(0.5, within(0.026));
      assertThat(DoubleStream.of(values).map(u -> u * u).sum() / 2000)
          .isCloseTo(1.0 / 3, within(0.027));
    }
  }
}
