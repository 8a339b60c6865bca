package org.aleator.numerics.fourier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;

class RealSynthesisTest {
  @Test
  void synthesisAgreesWithJTransformsAtEverySize() {
    for (int half = 2; half <= 1 << 16; half *= 2) {
      double[] series = new SplittableRandom(half).doubles(2L * half).toArray();
      double[] coefficients = series.clone();
      new DoubleFFT_1D(series.length).realForward(coefficients);
      RealSynthesis synthesis = new RealSynthesis(half);
      double[] data = new double[series.length];
      Arrays.setAll(
          data, i -> coefficients[2 * synthesis.frequency(i / 2) + i % 2] / series.length);
      synthesis.run(data, DoubleStream.generate(() -> 1).limit(half).toArray());
      assertThat(
              IntStream.range(0, data.length).allMatch(i -> Math.abs(data[i] - series[i]) < 1e-13))
          .as("size %d", data.length)
          .isTrue();
    }
  }
}
