package org.aleator.processes.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every estimator does with a series that it cannot use. */
class BadSeriesTest {
  static Stream<Function<double[], Object>> estimators() {
    return Stream.concat(
        Arrays.stream(HurstMethod.values())
            .<Function<double[], Object>>map(
                method -> values -> HurstFit.of(values, SeriesKind.PATH, method)),
        Stream.<Function<double[], Object>>of(
            values -> OuFit.of(values, 1),
            values -> GbmFit.of(values, 1),
            values -> CirFit.of(values, 1),
            values -> FouFit.of(values, 1)));
  }

  @ParameterizedTest
  @MethodSource("estimators")
  void namesTheFault(Function<double[], Object> estimator) {
    double[] values = new Random(1).doubles(200, 1, 2).toArray();
    assertRefused(estimator, Arrays.copyOf(values, 10), "too short");
    values[7] = Double.NaN;
    assertRefused(estimator, values, "index 7");
    Arrays.fill(values, 0.1);
    assertRefused(estimator, values, "is constant");
    Arrays.setAll(values, t -> 1 + 0.1 * t);
    assertRefused(estimator, values, "constant step");
  }

  @ParameterizedTest
  @MethodSource("estimators")
  void oddSeriesGiveNumbersOrARefusal(Function<double[], Object> estimator) {
    Random random = new Random(2);
    int answered = 0;
    for (int round = 0; round < 160; round++) {
      double[] values = new double[100 + random.nextInt(30)];
      int shape = round % 8;
      double scale = Math.pow(10, random.nextInt(-40, 40));
      Arrays.setAll(
          values,
          t -> scale
              * switch (shape) {
                case 0 -> 1 + t % 2;
                case 1 -> t == 50 ? 2 : 1;
                case 2 -> t < 50 ? 2 : 1;
                case 3 -> Math.exp(-0.1 * t + 0.01 * random.nextGaussian());
                case 4 -> Math.exp(0.1 * t + 0.01 * random.nextGaussian());
                case 5 -> 2 + Math.sin(0.3 * t);
                case 6 -> Math.exp(5 * random.nextGaussian());
                default -> 1 + t * t + random.nextDouble();
              });
      try {
        assertThat(estimator.apply(values).toString()).as("shape %d", shape).doesNotContain("NaN");
        answered++;
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal.getMessage()).containsAnyOf("series", "value");
      }
    }
    assertThat(answered).isGreaterThan(20);
  }

  @Test
  void stepAndSignAreChecked() {
    double[] values = new Random(1).doubles(200, -1, 2).toArray();
    assertRefused(v -> OuFit.of(v, 0), values, "dt must be positive, from 1.0E-50 to");
    assertRefused(v -> GbmFit.of(v, 1), values, "above zero");
    assertRefused(v -> CirFit.of(v, 1), values, "above zero");
  }

  private static void assertRefused(
      Function<double[], Object> estimator, double[] values, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> estimator.apply(values))
        .withMessageContaining(cause);
  }
}
